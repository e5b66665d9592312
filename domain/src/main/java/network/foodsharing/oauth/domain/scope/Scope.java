package network.foodsharing.oauth.domain.scope;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The four scopes of the manual and our own, in the order in which they are shown. */
public enum Scope {
  OPENID,
  PROFILE,
  EMAIL,
  REGIONS,
  /** Apps ask for it unbidden, so it is ignored where any other would be refused. */
  GROUPS;

  private static final Map<String, Scope> BY_VALUE =
      Arrays.stream(values()).collect(toMap(Scope::value, scope -> scope));

  private final String value = name().toLowerCase(Locale.ROOT);

  public String value() {
    return value;
  }

  public static Optional<Scope> named(String value) {
    return Optional.ofNullable(BY_VALUE.get(value));
  }
}
