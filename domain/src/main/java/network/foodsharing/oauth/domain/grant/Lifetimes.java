package network.foodsharing.oauth.domain.grant;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAmount;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ProtocolSettings;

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
  public Duration accessTokenFor(Client client) {
    return shortened(accessToken, client);
  }

  public Duration idTokenFor(Client client) {
    return shortened(idToken, client);
  }

  Instant refreshExpiry(Instant now) {
    return now.atOffset(ZoneOffset.UTC).plus(refreshToken).toInstant();
  }

  /** The server's own may have been lowered since the client's was set. */
  private static Duration shortened(Duration own, Client client) {
    return client
        .get(ProtocolSettings.ACCESS_TOKEN_SECONDS)
        .map(Duration::ofSeconds)
        .filter(wanted -> wanted.compareTo(own) < 0)
        .orElse(own);
  }
}
