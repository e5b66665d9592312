package network.foodsharing.oauth.domain.client;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.Secret;

/** What is kept of a confidential client's secret, and for a while of the one it replaced. */
public record ClientSecret(KeptSecret current, Optional<Previous> previous) {
  public record Previous(KeptSecret kept, Instant validUntil) {}

  public static ClientSecret of(Secret secret) {
    return new ClientSecret(new KeptSecret.Digested(secret.digest()), Optional.empty());
  }

  boolean accepts(Secret secret, Instant now) {
    return validAt(now)
        .anyMatch(
            kept -> kept instanceof KeptSecret.Digested known && known.digest().matches(secret));
  }

  /** Of the secrets that work now. One of the PHP server is among them from its first use on. */
  public List<Digest> digests(Instant now) {
    return validAt(now)
        .filter(KeptSecret.Digested.class::isInstance)
        .map(kept -> ((KeptSecret.Digested) kept).digest())
        .toList();
  }

  /** The hashes that a secret may still have to be checked against. */
  public List<PasswordHash> phpHashes(Instant now) {
    return validAt(now)
        .filter(KeptSecret.PhpHashed.class::isInstance)
        .map(kept -> ((KeptSecret.PhpHashed) kept).hash())
        .toList();
  }

  /** Any earlier overlap ends. */
  ClientSecret replacedBy(Secret secret, SecretOverlap overlap, Instant now) {
    Previous old = new Previous(current, now.plus(Duration.ofHours(overlap.hours())));
    return new ClientSecret(
        of(secret).current(), overlap.hours() == 0 ? Optional.empty() : Optional.of(old));
  }

  private Stream<KeptSecret> validAt(Instant now) {
    return Stream.concat(
        Stream.of(current),
        previous.filter(old -> now.isBefore(old.validUntil())).map(Previous::kept).stream());
  }
}
