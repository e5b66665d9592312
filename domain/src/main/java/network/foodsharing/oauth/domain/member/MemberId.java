package network.foodsharing.oauth.domain.member;

import java.util.Optional;

/** A member's id on the platform, and the {@code sub} of their tokens. */
public record MemberId(long value) {
  public MemberId {
    if (value < 0) {
      throw new IllegalArgumentException("A member id is not negative");
    }
  }

  public static Optional<MemberId> parse(String text) {
    return text.matches("[0-9]{1,10}")
        ? Optional.of(new MemberId(Long.parseLong(text)))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return Long.toString(value);
  }
}
