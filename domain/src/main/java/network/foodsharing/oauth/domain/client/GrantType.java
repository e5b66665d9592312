package network.foodsharing.oauth.domain.client;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The ways in which a client can get tokens. */
public enum GrantType {
  AUTHORIZATION_CODE,
  REFRESH_TOKEN;

  public String value() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<GrantType> named(String value) {
    return Arrays.stream(values()).filter(type -> type.value().equals(value)).findFirst();
  }
}
