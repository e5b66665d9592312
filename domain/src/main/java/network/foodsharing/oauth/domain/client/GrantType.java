package network.foodsharing.oauth.domain.client;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The ways in which a client can get tokens. */
public enum GrantType {
  AUTHORIZATION_CODE("authorization_code"),
  REFRESH_TOKEN("refresh_token"),
  CLIENT_CREDENTIALS("client_credentials"),
  DEVICE_CODE("urn:ietf:params:oauth:grant-type:device_code");

  /** The two of the manual, which an ordinary app has. Any other is an admin's choice. */
  public static final List<GrantType> MANUAL = List.of(AUTHORIZATION_CODE, REFRESH_TOKEN);

  private final String value;

  GrantType(String value) {
    this.value = value;
  }

  public String value() {
    return value;
  }

  public static Optional<GrantType> named(String value) {
    return Arrays.stream(values()).filter(type -> type.value().equals(value)).findFirst();
  }
}
