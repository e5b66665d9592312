package network.foodsharing.oauth.domain.client;

import java.util.List;
import java.util.Set;
import network.foodsharing.oauth.domain.region.RegionPolicy;
import network.foodsharing.oauth.domain.scope.Scopes;

/** All that an admin can change about a client. */
public record ClientSettings(
    String name,
    boolean active,
    List<RedirectUri> redirectUris,
    Scopes scopes,
    Set<GrantType> grantTypes,
    RegionPolicy regionPolicy,
    Set<ClientOption> options,
    LogoutUris logout) {
  public ClientSettings {
    redirectUris = List.copyOf(redirectUris);
    grantTypes = Set.copyOf(grantTypes);
    options = Set.copyOf(options);
  }

  ClientSettings deactivated() {
    return new ClientSettings(
        name, false, redirectUris, scopes, grantTypes, regionPolicy, options, logout);
  }

  public ClientSettings with(RegionPolicy policy) {
    return new ClientSettings(
        name, active, redirectUris, scopes, grantTypes, policy, options, logout);
  }
}
