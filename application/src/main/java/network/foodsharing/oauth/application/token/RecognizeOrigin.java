package network.foodsharing.oauth.application.token;

import network.foodsharing.oauth.domain.client.Clients;

/** Tells whether a browser origin is that of a registered app. */
public final class RecognizeOrigin {
  private final Clients clients;

  public RecognizeOrigin(Clients clients) {
    this.clients = clients;
  }

  /** Inactive clients count too, so that their pages can read why they are refused. */
  public boolean handle(String origin) {
    return clients.all().stream().anyMatch(client -> client.runsAt(origin));
  }
}
