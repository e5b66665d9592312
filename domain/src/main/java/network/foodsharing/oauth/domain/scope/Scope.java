package network.foodsharing.oauth.domain.scope;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The four scopes of the manual, in the order in which they are shown. */
public enum Scope {
  OPENID,
  PROFILE,
  EMAIL,
  REGIONS;

  private final String value = name().toLowerCase(Locale.ROOT);

  public String value() {
    return value;
  }

  public static Optional<Scope> named(String value) {
    return Arrays.stream(values()).filter(scope -> scope.value.equals(value)).findFirst();
  }
}
