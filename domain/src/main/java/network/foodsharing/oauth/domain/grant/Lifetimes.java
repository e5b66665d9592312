package network.foodsharing.oauth.domain.grant;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAmount;

/**
 * How long a grant's code and tokens last.
 *
 * @param refreshToken counted in the UTC calendar, so that it can be "one month"
 * @param refreshGrace how long a replaced refresh token still works
 */
public record Lifetimes(
    Duration code,
    Duration accessToken,
    Duration idToken,
    TemporalAmount refreshToken,
    Duration refreshGrace) {
  Instant refreshExpiry(Instant now) {
    return now.atOffset(ZoneOffset.UTC).plus(refreshToken).toInstant();
  }
}
