package network.foodsharing.oauth.bootstrap.wiki;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.admin.Saving;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.bootstrap.startup.OwnClients;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.registration.Flaw;
import network.foodsharing.oauth.domain.secret.Secret;

/** The registration of the wiki at these addresses. */
record WikiClient(OwnClients clients, WikiAddresses addresses) {
  static final ClientId ID = new ClientId("bluespice-wiki");

  Optional<Client> find() {
    return clients.find(ID);
  }

  /** A secret from the file serves again, unless its client was deleted: it may have leaked. */
  Secret secretToRegister(Optional<Secret> onFile) {
    return onFile
        .filter(secret -> secret.value().matches("[0-9a-f]{64}") && !clients.wasEverRegistered(ID))
        .orElseGet(Secret::random);
  }

  Client register(Secret secret) {
    return saved(
        clients.register(
            addresses.asInput().with(BasicSettings.IDENTIFIER, List.of(ID.value())), secret));
  }

  /** While the wiki stays where it was, the client is the admins' alone. */
  Client follow(Client client, Optional<WikiAddresses> former) {
    return former.equals(Optional.of(addresses))
        ? client
        : saved(clients.change(client, addresses.replacing(former, client)));
  }

  private Client saved(Saving saving) {
    if (saving instanceof Saving.Saved saved) {
      return saved.client();
    }
    String reason =
        saving instanceof Saving.Flawed flawed
            ? reason(flawed.flaws().get(0))
            : "someone changed it at the same moment, so start again";
    throw new SetupProblem(
        "The client %s cannot be set up for BLUESPICE_URL (%s): %s."
            .formatted(ID, addresses.url(), reason));
  }

  private static String reason(Flaw flaw) {
    return switch (flaw.objection()) {
      case PLAIN_HTTP, HTTPS_ONLY ->
          "the address must use https, unless both the wiki and the issuer are on loopback";
      case ID_TAKEN -> "another client has that identifier, perhaps in another case";
      case TOO_MANY -> "it would have more than " + flaw.value() + " " + flaw.setting().key();
      case TOO_LONG -> "the address is too long";
      default -> "the address is not one that a client may have";
    };
  }
}
