package network.foodsharing.oauth.domain.key;

import java.time.Instant;

/** The time in which a key signs. */
public record SigningTerm(Instant from, Instant until) {
  boolean holds(Instant moment) {
    return !moment.isBefore(from) && moment.isBefore(until);
  }
}
