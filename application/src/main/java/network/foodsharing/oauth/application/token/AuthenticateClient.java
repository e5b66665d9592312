package network.foodsharing.oauth.application.token;

import java.time.Clock;
import java.util.Optional;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.secret.Secret;

/** Recognizes a client by its id and secret. Whether it is active is admission's question. */
public final class AuthenticateClient {
  private final Clients clients;
  private final SecurityLog log;
  private final Clock clock;

  public AuthenticateClient(Clients clients, SecurityLog log, Clock clock) {
    this.clients = clients;
    this.log = log;
    this.clock = clock;
  }

  public Optional<Client> handle(String id, Optional<Secret> secret) {
    Optional<Client> named = ClientId.parse(id).flatMap(clients::find);
    Optional<Client> client = named.filter(found -> found.authenticates(secret, clock.instant()));
    if (client.isEmpty()) {
      // An unknown id is not logged: it may be a secret in the wrong field.
      log.record(
          SecurityLog.Event.CLIENT_REFUSED,
          Optional.empty(),
          Optional.empty(),
          named.map(Client::id));
    }
    return client;
  }
}
