package network.foodsharing.oauth.domain.client;

import java.util.Optional;

/** How long a replaced secret stays valid, so that an app can switch over without a gap. */
public record SecretOverlap(int hours) {
  public static final int MAX_HOURS = 720;
  public static final SecretOverlap NONE = new SecretOverlap(0);

  public SecretOverlap {
    if (hours < 0 || hours > MAX_HOURS) {
      throw new IllegalArgumentException("An overlap lasts 0 to " + MAX_HOURS + " hours");
    }
  }

  public static Optional<SecretOverlap> parse(String text) {
    return Optional.of(text)
        .filter(digits -> digits.matches("[0-9]{1,4}"))
        .map(Integer::parseInt)
        .filter(hours -> hours <= MAX_HOURS)
        .map(SecretOverlap::new);
  }
}
