package network.foodsharing.oauth.domain.client;

import java.util.Optional;

/** A client's id. It is case-sensitive. */
public record ClientId(String value) {
  public static final int MAX_LENGTH = 100;

  public ClientId {
    if (!isWellFormed(value)) {
      throw new IllegalArgumentException("A client id has 1 to 100 printable characters");
    }
  }

  public static Optional<ClientId> parse(String text) {
    return isWellFormed(text) ? Optional.of(new ClientId(text)) : Optional.empty();
  }

  private static boolean isWellFormed(String text) {
    return !text.isEmpty()
        && text.length() <= MAX_LENGTH
        && text.chars().noneMatch(Character::isISOControl);
  }

  @Override
  public String toString() {
    return value;
  }
}
