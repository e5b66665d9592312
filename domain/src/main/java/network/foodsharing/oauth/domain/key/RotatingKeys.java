package network.foodsharing.oauth.domain.key;

import java.time.Instant;
import java.util.List;

/** Every key that the server has made. */
public interface RotatingKeys {
  /** By their serial, the oldest first. */
  List<RotatingKey> all();

  /** Returns false if another key has its serial. */
  boolean add(RotatingKey key);

  /** Moves the time until which the key is needed forward, never back. */
  void keepUntil(String id, Instant neededUntil);

  /** Returns false if there is no such key. */
  boolean retire(String id);

  /** The keys sign no more. What they have signed stays good. */
  void forgetPrivateKeys();
}
