package network.foodsharing.oauth.bootstrap.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import network.foodsharing.oauth.application.port.LogoutDeliveryLog;
import network.foodsharing.oauth.domain.client.ClientId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Names the client but not its URI, whose query may hold a secret. */
public final class LogoutDeliveryLines implements LogoutDeliveryLog {
  private static final Logger LOG = LoggerFactory.getLogger(LogoutDeliveryLines.class);

  @Override
  public void keepsFailing(ClientId client, String failure) {
    LOG.warn(
        "The back-channel logout URI of the client '{}' keeps failing ({}), and is probed with one"
            + " notice at a time",
        URLEncoder.encode(client.value(), UTF_8),
        failure);
  }

  @Override
  public void answersAgain(ClientId client) {
    LOG.info(
        "The back-channel logout URI of the client '{}' answers again",
        URLEncoder.encode(client.value(), UTF_8));
  }
}
