package network.foodsharing.oauth.domain.device;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.grant.AuthorizationCode;
import network.foodsharing.oauth.domain.grant.CodeTerms;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scopes;

/**
 * What a device has asked for, and how far that has come.
 *
 * <p>It is pending until a member approves or denies it, which happens once. An approval makes an
 * ordinary grant there and then, so every ending finds it. That grant's code stays with us, and the
 * device's next poll exchanges it.
 */
public record DeviceAuthorization(UserCode userCode, Scopes scopes, CodeTerms terms, State state) {
  public static final Duration LIFETIME = Duration.ofMinutes(10);
  public static final Duration INTERVAL = Duration.ofSeconds(5);

  /** Polls that leave on time do not arrive evenly. */
  private static final Duration JITTER = Duration.ofSeconds(1);

  public sealed interface State {}

  /** {@code polledAt} is the last poll that came in time. */
  public record Pending(Optional<Instant> polledAt) implements State {}

  public record Approved(MemberId by, AuthorizationCode code) implements State {}

  public record Denied(MemberId by) implements State {}

  public static DeviceAuthorization begin(Scopes scopes, CodeTerms terms) {
    return new DeviceAuthorization(UserCode.random(), scopes, terms, new Pending(Optional.empty()));
  }

  public boolean isPending() {
    return state instanceof Pending;
  }

  public boolean isPolledTooSoon(Instant now) {
    return state instanceof Pending pending
        && pending
            .polledAt()
            .filter(last -> now.isBefore(last.plus(INTERVAL).minus(JITTER)))
            .isPresent();
  }

  /** Nothing once it is decided. */
  public Optional<DeviceAuthorization> movedTo(State next) {
    return isPending()
        ? Optional.of(new DeviceAuthorization(userCode, scopes, terms, next))
        : Optional.empty();
  }
}
