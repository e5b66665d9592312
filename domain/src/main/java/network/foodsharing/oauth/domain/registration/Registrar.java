package network.foodsharing.oauth.domain.registration;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.ClientSecret;
import network.foodsharing.oauth.domain.client.ClientSettings;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.client.Revision;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.region.Regions;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * Turns input into a new or changed client. It throws {@link FlawedInput} with every flaw it finds.
 */
public final class Registrar {
  private final Clients clients;
  private final Regions regions;
  private final boolean localServer;

  /** {@code localServer} says that the issuer is on loopback. */
  public Registrar(Clients clients, Regions regions, boolean localServer) {
    this.clients = clients;
    this.regions = regions;
    this.localServer = localServer;
  }

  /** The secret is used only if the client is confidential. */
  public Client register(ClientInput entered, Secret secret, Optional<MemberId> by, Instant now) {
    ClientInput input = ClientInput.defaults().overriddenBy(entered);
    InputReading reading = new InputReading(input, ClientInput.NOTHING);
    String id =
        reading.newId(
            wanted ->
                clients.all().stream()
                    .anyMatch(other -> other.id().value().equalsIgnoreCase(wanted)));
    ClientSettings settings = reading.settings(regions, localServer, false);
    Optional<ClientSecret> kept =
        input.flag(ClientField.CONFIDENTIAL)
            ? Optional.of(ClientSecret.of(secret))
            : Optional.empty();
    return new Client(new ClientId(id), kept, settings, Revision.first(by, now));
  }

  /** Fields that were not entered stay as they are. */
  public Client change(Client client, ClientInput entered, Optional<MemberId> by, Instant now) {
    ClientInput stored = ClientInput.of(client);
    InputReading reading = new InputReading(stored.overriddenBy(entered), stored);
    entered.fields().keySet().stream()
        .filter(ClientField::isFixed)
        .sorted()
        .forEach(field -> reading.note(field, Flaw.Kind.FIXED, ""));
    return client.reconfigure(reading.settings(regions, localServer, client.isImported()), by, now);
  }

  /**
   * What can be stored, but does the opposite of what a person means by it. The form refuses it;
   * scripts have always been allowed to send it.
   */
  public static List<Flaw> slipsIn(ClientInput input) {
    return input.flag(ClientField.AMBASSADORS_ONLY)
            && input.entries(ClientField.REQUIRED_REGION_IDS).isEmpty()
        ? List.of(Flaw.of(ClientField.AMBASSADORS_ONLY, Flaw.Kind.NEEDS_REGION))
        : List.of();
  }
}
