package network.foodsharing.oauth.domain.client;

import java.util.Optional;

/**
 * An address that was matched against a client's registration. Only a {@link Client} hands one out,
 * and browsers are sent to nothing else, so the compiler rules out an open redirect.
 */
public final class MatchedUri {
  private final String value;

  MatchedUri(String value) {
    this.value = value;
  }

  /** None for an app's own scheme, where what looks like a host means nothing. */
  public Optional<String> webHost() {
    return Optional.of(UriParts.of(value)).filter(UriParts::isWeb).map(UriParts::host);
  }

  public String value() {
    return value;
  }
}
