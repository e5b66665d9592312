package network.foodsharing.oauth.domain.scope;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The four scopes of the manual and our own, in the order in which they are shown. */
public enum Scope {
  OPENID,
  PROFILE,
  EMAIL,
  REGIONS,
  /** Apps ask for it unbidden, so it is ignored where any other would be refused. */
  GROUPS;

  private final String value = name().toLowerCase(Locale.ROOT);

  public String value() {
    return value;
  }

  public static Optional<Scope> named(String value) {
    return Arrays.stream(values()).filter(scope -> scope.value.equals(value)).findFirst();
  }
}
