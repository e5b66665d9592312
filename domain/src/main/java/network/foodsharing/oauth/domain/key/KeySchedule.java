package network.foodsharing.oauth.domain.key;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;

/**
 * Which of the rotating keys signs, and when the next is due.
 *
 * @param term how long a key signs
 */
public record KeySchedule(Duration term) {
  public static final Duration SHORTEST_TERM = Duration.ofDays(14);

  /** A week, so that no app's cache is older, and a day to spare for an outage. */
  private static final Duration NOTICE = Duration.ofDays(8);

  /** A key that a node with a faster clock has just made signs on the slower ones too. */
  private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

  public KeySchedule {
    if (term.compareTo(SHORTEST_TERM) < 0) {
      throw new IllegalArgumentException("A key signs for two weeks at least");
    }
  }

  public Optional<RotatingKey> signer(List<RotatingKey> keys, Instant now) {
    return signerAt(keys, now).or(() -> signerAt(keys, now.plus(CLOCK_SKEW)));
  }

  /** The term of the key that must be made now: one that signs at once, or a successor. */
  public Optional<SigningTerm> due(List<RotatingKey> keys, Instant now) {
    Instant next = signer(keys, now).map(key -> key.term().until()).orElse(now);
    return next.isAfter(now.plus(NOTICE)) || signerAt(keys, next).isPresent()
        ? Optional.empty()
        : Optional.of(termFrom(next, keys));
  }

  /** It ends early for a successor that apps already know. */
  private SigningTerm termFrom(Instant start, List<RotatingKey> keys) {
    return new SigningTerm(
        start,
        keys.stream()
            .filter(RotatingKey::canSign)
            .map(key -> key.term().from())
            .filter(start::isBefore)
            .reduce(start.plus(term), BinaryOperator.minBy(Comparator.naturalOrder())));
  }

  private static Optional<RotatingKey> signerAt(List<RotatingKey> keys, Instant moment) {
    return keys.stream().filter(key -> key.canSign() && key.term().holds(moment)).findFirst();
  }
}
