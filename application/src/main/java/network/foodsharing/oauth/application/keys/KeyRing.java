package network.foodsharing.oauth.application.keys;

import java.security.interfaces.RSAPublicKey;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.key.PublishedKey;
import network.foodsharing.oauth.domain.key.PublishedKeys;

/**
 * This node's public key, and those of earlier keys and other nodes whose tokens are still about.
 */
public final class KeyRing {
  private final PublishedKeys store;
  private final Clock clock;
  private volatile PublishedKey own;
  private volatile List<PublishedKey> lastRead;

  private KeyRing(PublishedKey own, PublishedKeys store, Clock clock) {
    this.own = own;
    this.store = store;
    this.clock = clock;
    this.lastRead = store.all();
  }

  public static KeyRing open(String id, RSAPublicKey key, PublishedKeys store, Clock clock) {
    PublishedKey own = new PublishedKey(id, key, clock.instant());
    store.publish(own);
    return new KeyRing(own, store, clock);
  }

  public String ownId() {
    return own.id();
  }

  /**
   * Must be called before signing. It records a sixtieth more than is needed, so that one write a
   * minute covers all tokens of an hour's lifetime, and a crash loses nothing.
   */
  public void vouchUntil(Instant expiry) {
    if (expiry.isAfter(own.neededUntil())) {
      Duration slack = Duration.between(clock.instant(), expiry).dividedBy(60);
      PublishedKey extended = new PublishedKey(own.id(), own.key(), expiry.plus(slack));
      store.publish(extended);
      own = extended;
    }
  }

  /** The keys for JWKS, this node's first. While the database is down, as they were last read. */
  public List<PublishedKey> listed() {
    List<PublishedKey> known;
    try {
      known = read();
    } catch (Unavailable e) {
      known = lastRead;
    }
    Stream<PublishedKey> others =
        known.stream().filter(key -> !key.id().equals(ownId()) && key.isNeededAt(clock.instant()));
    return Stream.concat(Stream.of(own), others).toList();
  }

  /** The key behind a token that has not expired. */
  public Optional<PublishedKey> findListed(String id) {
    return findAny(id).filter(key -> key.id().equals(ownId()) || key.isNeededAt(clock.instant()));
  }

  /** The key behind a token of any age. */
  public Optional<PublishedKey> findAny(String id) {
    return id.equals(ownId())
        ? Optional.of(own)
        : read().stream().filter(key -> key.id().equals(id)).findFirst();
  }

  private List<PublishedKey> read() {
    List<PublishedKey> all = store.all();
    lastRead = all;
    return all;
  }
}
