package network.foodsharing.oauth.domain.client;

/**
 * An address that was matched against a client's registration. Only a {@link Client} makes one, and
 * browsers are sent to nothing else, so the compiler rules out an open redirect.
 */
public final class MatchedUri {
  private final String value;

  MatchedUri(String value) {
    this.value = value;
  }

  public String value() {
    return value;
  }
}
