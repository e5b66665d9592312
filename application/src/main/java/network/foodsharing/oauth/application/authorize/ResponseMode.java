package network.foodsharing.oauth.application.authorize;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How the answer travels to the app. */
public enum ResponseMode {
  QUERY,
  FORM_POST,
  FRAGMENT;

  public String value() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<ResponseMode> named(String value) {
    return Arrays.stream(values()).filter(mode -> mode.value().equals(value)).findFirst();
  }
}
