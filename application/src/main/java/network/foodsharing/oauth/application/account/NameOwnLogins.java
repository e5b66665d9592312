package network.foodsharing.oauth.application.account;

import java.util.List;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.member.MemberId;

/** Names the apps in which a member may stay logged in, since they have no back-channel logout. */
public final class NameOwnLogins {
  private static final int MOST = 100;

  public record Named(ClientId id, String name) {}

  private final ListApps apps;
  private final Clients clients;

  public NameOwnLogins(ListApps apps, Clients clients) {
    this.apps = apps;
    this.clients = clients;
  }

  public List<Named> of(MemberId member) {
    return apps.of(member).stream()
        .filter(ListApps.App::keepsOwnLogin)
        .map(app -> new Named(app.id(), app.name()))
        .toList();
  }

  /** For the page after an ending, when the member's list no longer has them. */
  public List<Named> among(List<String> ids) {
    return ids.stream()
        .distinct()
        .limit(MOST)
        .flatMap(id -> ClientId.parse(id).flatMap(clients::find).stream())
        .filter(client -> !client.hearsOfLogouts())
        .map(client -> new Named(client.id(), client.name()))
        .toList();
  }
}
