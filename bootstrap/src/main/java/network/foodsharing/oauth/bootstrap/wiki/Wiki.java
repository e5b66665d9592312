package network.foodsharing.oauth.bootstrap.wiki;

import java.net.URI;
import java.util.List;
import java.util.function.Consumer;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.bootstrap.startup.OwnClients;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.registration.ClientField;
import network.foodsharing.oauth.domain.secret.Secret;

/** Registers the wiki's client. */
public final class Wiki {
  private static final ClientId ID = new ClientId("bluespice-wiki");

  private Wiki() {}

  public static void connect(
      URI url, Settings settings, OwnClients clients, Consumer<String> progress) {
    if (clients.find(ID).isEmpty()) {
      clients.register(
          OwnClients.withAllScopes(ID.value(), "Wiki")
              .with(
                  ClientField.REDIRECT_URIS,
                  List.of(url + "/index.php/Special:PluggableAuthLogin")),
          Secret.random());
      progress.accept(
          "Registered " + ID + " for " + url + " with the issuer " + settings.issuer().value());
    }
  }
}
