package network.foodsharing.oauth.domain.par;

import java.util.Optional;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.singleuse.SingleUseKind;

/** The name under which a pushed request waits. */
public record RequestUri(Secret handle) {
  private static final String PREFIX = "urn:ietf:params:oauth:request_uri:";

  public static RequestUri random() {
    return new RequestUri(Secret.random());
  }

  /** Nothing for any other URI. Those are never fetched. */
  public static Optional<RequestUri> parse(String text) {
    return text.startsWith(PREFIX)
        ? Optional.of(new RequestUri(new Secret(text.substring(PREFIX.length()))))
        : Optional.empty();
  }

  public String text() {
    return PREFIX + handle.value();
  }

  public Digest key() {
    return SingleUseKind.PUSHED_REQUEST.keyOf(handle.value());
  }
}
