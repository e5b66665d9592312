package network.foodsharing.oauth.application.token;

import java.time.Clock;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.secret.Secret;

/** Recognizes a client by its id and secret. Whether it is active is admission's question. */
public final class AuthenticateClient {
  private final Clients clients;
  private final Clock clock;

  public AuthenticateClient(Clients clients, Clock clock) {
    this.clients = clients;
    this.clock = clock;
  }

  public Optional<Client> handle(String id, Optional<Secret> secret) {
    return ClientId.parse(id)
        .flatMap(clients::find)
        .filter(client -> client.authenticates(secret, clock.instant()));
  }
}
