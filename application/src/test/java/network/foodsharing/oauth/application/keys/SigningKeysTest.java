package network.foodsharing.oauth.application.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.SettableClock;
import network.foodsharing.oauth.application.port.SealedKeyPairs;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.key.KeySchedule;
import network.foodsharing.oauth.domain.key.PublishedKey;
import network.foodsharing.oauth.domain.key.PublishedKeys;
import network.foodsharing.oauth.domain.key.RotatingKey;
import network.foodsharing.oauth.domain.key.RotatingKeys;
import network.foodsharing.oauth.domain.key.SigningTerm;
import org.junit.jupiter.api.Test;

/** JWKS while the database is away. */
class SigningKeysTest {
  private static final Duration HOUR = Duration.ofHours(1);

  private final SettableClock clock = new SettableClock();
  private final Instant end = clock.instant().plus(Duration.ofMinutes(9));
  private boolean away;
  private int waits;

  /** Nothing is signed here, so the keys need no numbers. */
  private final SigningKeys keys =
      new SigningKeys(
          KeyRing.open("rsa", null, new Published(), clock),
          RotatingKeyRing.open(
              new Rotating(), new Pairs(), new KeySchedule(Duration.ofDays(90)), clock));

  @Test
  void aCallerWaitsForTheDatabaseOnlyOnce() {
    away = true;

    assertThat(keys.listed())
        .extracting(SigningKeys.Listed::id)
        .containsExactly("rsa", "old", "next");
    assertThat(waits).isEqualTo(1);
  }

  @Test
  void noRotatingKeyIsDroppedSinceAnotherNodeMayHaveSignedWithItLater() {
    away = true;

    clock.advance(HOUR.plusMinutes(5));

    assertThat(keys.listed()).extracting(SigningKeys.Listed::id).contains("old");
  }

  private <T> List<T> read(List<T> rows) {
    if (away) {
      waits++;
      throw new Unavailable("away");
    }
    return rows;
  }

  private RotatingKey key(long serial, String id, Instant from) {
    SigningTerm term = new SigningTerm(from, from.plus(Duration.ofDays(90)));
    return new RotatingKey(
        serial, id, null, Optional.of("sealed"), term, clock.instant().plus(HOUR), false);
  }

  private final class Published implements PublishedKeys {
    private final List<PublishedKey> stored = new ArrayList<>();

    @Override
    public List<PublishedKey> all() {
      return read(stored);
    }

    @Override
    public void publish(PublishedKey key) {
      stored.add(key);
    }

    @Override
    public boolean retire(String id) {
      throw new UnsupportedOperationException();
    }
  }

  private final class Rotating implements RotatingKeys {
    @Override
    public List<RotatingKey> all() {
      return read(List.of(key(1, "old", end.minus(Duration.ofDays(90))), key(2, "next", end)));
    }

    @Override
    public boolean add(RotatingKey key) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void keepUntil(String id, Instant neededUntil) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean retire(String id) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void forgetPrivateKeys() {
      throw new UnsupportedOperationException();
    }
  }

  private static final class Pairs implements SealedKeyPairs {
    @Override
    public Made make() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Optional<PrivateKey> open(String sealedPrivateKey) {
      try {
        return Optional.of(KeyPairGenerator.getInstance("EC").generateKeyPair().getPrivate());
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
