package network.foodsharing.oauth.domain.failure;

import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.UriParts;

/**
 * One mistake of one client, with its repeats.
 *
 * @param detail the offending value, redacted; empty if there is none, or it is a credential
 * @param nearMisses found at the last repeat, before the address was redacted
 */
public record Failure(
    FailureKind kind, String detail, Set<NearMiss> nearMisses, long count, Instant lastAt) {
  public Failure {
    nearMisses = Set.copyOf(nearMisses);
  }

  public static Failure of(Client client, FailureKind kind, String sent, Instant now) {
    return new Failure(
        kind,
        Redaction.forAdmins(sent),
        NearMiss.of(sent, kind.candidatesIn(client), uri -> kind.isSparedBy(uri, client)),
        1,
        now);
  }

  public boolean isSameAs(Failure other) {
    return kind == other.kind && detail.equals(other.detail);
  }

  /** Whether an admin should be told if the address may be registered. */
  public boolean isUnregisteredUri() {
    return kind.isUnregisteredUri() && !detail.isEmpty();
  }

  /**
   * Anyone can send any address, so only one that would reach the same site is worth suggesting.
   */
  public boolean liesOnAnOriginOf(Client client) {
    return UriParts.of(detail)
        .origin()
        .filter(
            origin ->
                client.runsAt(origin)
                    || kind.candidatesIn(client).stream()
                        .anyMatch(
                            uri -> UriParts.of(uri.value()).origin().equals(Optional.of(origin))))
        .isPresent();
  }

  Failure plus(Failure repeat) {
    Failure later = repeat.lastAt.isBefore(lastAt) ? this : repeat;
    return new Failure(kind, detail, later.nearMisses, count + repeat.count, later.lastAt);
  }
}
