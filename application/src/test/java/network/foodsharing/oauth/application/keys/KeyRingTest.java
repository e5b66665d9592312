package network.foodsharing.oauth.application.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.security.KeyFactory;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.RSAPublicKeySpec;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import network.foodsharing.oauth.application.SettableClock;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.key.PublishedKey;
import network.foodsharing.oauth.domain.key.PublishedKeys;
import org.junit.jupiter.api.Test;

class KeyRingTest {
  private static final Duration HOUR = Duration.ofHours(1);

  private final SettableClock clock = new SettableClock();
  private final Store store = new Store();

  @Test
  void aReplacedKeyIsListedUntilItsLastTokenHasExpired() throws Exception {
    open("old").vouchUntil(clock.instant().plus(HOUR));
    KeyRing ring = open("new");

    clock.advance(HOUR);
    assertThat(ring.listed()).extracting(PublishedKey::id).containsExactly("new", "old");
    assertThat(ring.findListed("old")).isPresent();
    clock.advance(Duration.ofMinutes(1));
    assertThat(ring.listed()).extracting(PublishedKey::id).containsExactly("new");
    assertThat(ring.findListed("old")).isEmpty();
    assertThat(ring.findAny("old")).isPresent();
  }

  @Test
  void anHourOfSigningCostsAboutOneWriteAMinute() throws Exception {
    KeyRing ring = open("key");
    for (int second = 0; second < 3600; second++) {
      clock.advance(Duration.ofSeconds(1));
      ring.vouchUntil(clock.instant().plus(HOUR));
    }
    assertThat(store.writes).isBetween(55, 62);
  }

  @Test
  void keysStayListedWhileTheDatabaseIsDownButNoTokenIsCalledBad() throws Exception {
    open("old").vouchUntil(clock.instant().plus(HOUR));
    KeyRing ring = open("new");
    store.down = true;

    assertThat(ring.listed()).extracting(PublishedKey::id).containsExactly("new", "old");
    assertThatThrownBy(() -> ring.findListed("unknown")).isInstanceOf(Unavailable.class);
  }

  /** Nothing is signed here, so any large number does for a key. */
  private KeyRing open(String id) throws Exception {
    BigInteger modulus = new BigInteger(2048, new Random(id.hashCode())).setBit(2047).setBit(0);
    RSAPublicKeySpec key = new RSAPublicKeySpec(modulus, BigInteger.valueOf(65537));
    return KeyRing.open(
        id, (RSAPublicKey) KeyFactory.getInstance("RSA").generatePublic(key), store, clock);
  }

  private static final class Store implements PublishedKeys {
    private final Map<String, PublishedKey> keys = new HashMap<>();
    private int writes;
    private boolean down;

    @Override
    public List<PublishedKey> all() {
      if (down) {
        throw new Unavailable("down");
      }
      return List.copyOf(keys.values());
    }

    @Override
    public boolean retire(String id) {
      return keys.computeIfPresent(
              id, (same, key) -> new PublishedKey(id, key.key(), key.neededUntil(), true))
          != null;
    }

    @Override
    public void publish(PublishedKey key) {
      writes++;
      keys.put(key.id(), key);
    }
  }
}
