package network.foodsharing.oauth.application.port;

import network.foodsharing.oauth.domain.client.ClientId;

/** Tells the operator when an app stops taking logout tokens, and when it takes them again. */
public interface LogoutDeliveryLog {
  LogoutDeliveryLog SILENT =
      new LogoutDeliveryLog() {
        @Override
        public void keepsFailing(ClientId client, String failure) {}

        @Override
        public void answersAgain(ClientId client) {}
      };

  void keepsFailing(ClientId client, String failure);

  void answersAgain(ClientId client);
}
