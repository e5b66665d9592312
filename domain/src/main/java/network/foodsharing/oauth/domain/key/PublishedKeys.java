package network.foodsharing.oauth.domain.key;

import java.util.List;

/** Every public key that any node has signed with. */
public interface PublishedKeys {
  List<PublishedKey> all();

  /** Adds the key, or moves its time forward, never back. */
  void publish(PublishedKey key);

  /** Returns false if there is no such key. */
  boolean retire(String id);
}
