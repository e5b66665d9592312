package network.foodsharing.oauth.application.authorize;

import java.util.Optional;
import network.foodsharing.oauth.domain.client.AppContact;
import network.foodsharing.oauth.domain.client.ClientId;

/** Tells an error page which app it is about, so that it can say whom to ask. */
public final class NameApp {
  public record Named(ClientId id, String name, AppContact contact) {}

  private final Requests requests;

  public NameApp(Requests requests) {
    this.requests = requests;
  }

  public Optional<Named> handle(Optional<String> ticket, Optional<String> clientId) {
    return requests
        .clientOf(ticket, clientId)
        .map(client -> new Named(client.id(), client.name(), AppContact.of(client)));
  }
}
