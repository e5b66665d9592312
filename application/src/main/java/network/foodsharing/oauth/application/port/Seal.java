package network.foodsharing.oauth.application.port;

import java.util.Optional;

/** Encrypts one kind of value so that it can travel through other hands, unread and unchanged. */
public interface Seal<T> {
  String seal(T value);

  /** Nothing if the text was not sealed by us, or was sealed for another purpose. */
  Optional<T> open(String sealed);
}
