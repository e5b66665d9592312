package network.foodsharing.oauth.bootstrap.wiki;

import java.net.URI;
import java.util.Optional;
import java.util.function.Consumer;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.bootstrap.startup.OwnClients;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * Registers the wiki's client and writes the wiki's settings. It never replaces a client's secret.
 */
public final class Wiki {
  private Wiki() {}

  public static void connect(
      URI url, Settings settings, OwnClients clients, Consumer<String> progress) {
    WikiAddresses addresses = new WikiAddresses(url.toString());
    WikiClient registration = new WikiClient(clients, addresses);
    SettingsFile file = SettingsFile.in(settings.storage().dataFolder());
    Optional<String> issuer = Optional.of(settings.issuer().value());
    WikiSettings before = file.read();

    Optional<Client> existing = registration.find();
    Optional<Secret> secret = before.secret();
    Client client;
    if (existing.isPresent()) {
      client = registration.follow(existing.get(), before.wiki());
    } else {
      secret = Optional.of(registration.secretToRegister(secret));
      // On disk first, so that a start cut short leaves no client whose secret nobody has.
      file.write(new WikiSettings(before.wiki(), issuer, secret));
      client = registration.register(secret.get());
    }

    WikiSettings after = new WikiSettings(Optional.of(addresses), issuer, secret);
    file.write(after);
    new WikiAdvice(client, file, before, after).lines(addresses).forEach(progress);
  }
}
