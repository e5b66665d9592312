package network.foodsharing.oauth.bootstrap.demo;

import java.util.List;
import network.foodsharing.oauth.bootstrap.startup.OwnClients;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;

/** The demo's client for a terminal. A demo from before there were devices gets it too. */
final class DemoDevice {
  private static final ClientId ID = new ClientId("demo-device");

  private DemoDevice() {}

  static void install(OwnClients clients) {
    if (!clients.wasEverRegistered(ID)) {
      clients.register(
          OwnClients.withAllScopes(ID.value(), "Demo-Terminal")
              .with(BasicSettings.CONFIDENTIAL, false)
              .with(BasicSettings.SCOPES, Scopes.SUPPORTED.names())
              .with(
                  BasicSettings.GRANT_TYPES,
                  List.of(GrantType.DEVICE_CODE.value(), GrantType.REFRESH_TOKEN.value())),
          Secret.random());
    }
  }
}
