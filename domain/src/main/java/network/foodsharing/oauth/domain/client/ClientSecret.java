package network.foodsharing.oauth.domain.client;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.Secret;

/** What is kept of a confidential client's secret, and for a while of the one it replaced. */
public record ClientSecret(Digest current, Optional<Previous> previous) {
  public record Previous(Digest digest, Instant validUntil) {}

  public static ClientSecret of(Secret secret) {
    return new ClientSecret(secret.digest(), Optional.empty());
  }

  boolean accepts(Secret secret, Instant now) {
    return current.matches(secret)
        || previous
            .filter(old -> now.isBefore(old.validUntil()) && old.digest().matches(secret))
            .isPresent();
  }

  /** Any earlier overlap ends. */
  ClientSecret replacedBy(Secret secret, SecretOverlap overlap, Instant now) {
    Previous old = new Previous(current, now.plus(Duration.ofHours(overlap.hours())));
    return new ClientSecret(
        secret.digest(), overlap.hours() == 0 ? Optional.empty() : Optional.of(old));
  }
}
