package network.foodsharing.oauth.domain.claim;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import network.foodsharing.oauth.domain.scope.Scope;
import network.foodsharing.oauth.domain.scope.Scopes;

/** The claims about a member, each with the scope that holds it. */
public enum Claim {
  SUB(Scope.OPENID),
  PREFERRED_USERNAME(Scope.OPENID),
  NAME(Scope.PROFILE),
  GIVEN_NAME(Scope.PROFILE),
  FAMILY_NAME(Scope.PROFILE),
  PICTURE(Scope.PROFILE),
  LOCALE(Scope.PROFILE),
  EMAIL(Scope.EMAIL),
  EMAIL_VERIFIED(Scope.EMAIL),
  REGION_IDS(Scope.REGIONS),
  REGION_AMBASSADOR(Scope.REGIONS),
  GROUPS(Scope.GROUPS);

  private final Scope scope;
  private final String key = name().toLowerCase(Locale.ROOT);

  Claim(Scope scope) {
    this.scope = scope;
  }

  public String key() {
    return key;
  }

  /** The scopes that hold the named claims. Unknown names are ignored. */
  public static Scopes scopesHolding(Set<String> keys) {
    return Scopes.from(
        Arrays.stream(values())
            .filter(claim -> keys.contains(claim.key))
            .map(claim -> claim.scope));
  }

  boolean isInUserinfo(Scopes scopes) {
    return scope == Scope.OPENID || scopes.has(scope);
  }

  boolean isInIdToken(Scopes scopes) {
    return scopes.has(this == PREFERRED_USERNAME ? Scope.PROFILE : scope);
  }
}
