package network.foodsharing.oauth.domain.grant;

import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.api.ApiId;
import network.foodsharing.oauth.domain.dpop.KeyThumbprint;

/**
 * What extensions have added to an authorization request, and its grant keeps.
 *
 * @param apis those that its access tokens may be addressed to
 * @param key the one that its code is bound to
 */
public record GrantConstraints(Set<ApiId> apis, Optional<KeyThumbprint> key) {
  public static final GrantConstraints NONE = new GrantConstraints(Set.of(), Optional.empty());

  public GrantConstraints {
    apis = Set.copyOf(apis);
  }

  public GrantConstraints withApis(Set<ApiId> named) {
    return new GrantConstraints(named, key);
  }

  public GrantConstraints boundTo(KeyThumbprint named) {
    return new GrantConstraints(apis, Optional.of(named));
  }
}
