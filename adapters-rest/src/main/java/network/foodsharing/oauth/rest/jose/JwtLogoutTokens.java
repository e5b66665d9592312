package network.foodsharing.oauth.rest.jose;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import network.foodsharing.oauth.domain.logout.LogoutNotice;
import network.foodsharing.oauth.domain.secret.RandomHex;
import org.jose4j.jwt.JwtClaims;

/** Logout tokens (Back-Channel Logout 1.0 §2.4). */
public final class JwtLogoutTokens {
  private static final Duration LIFETIME = Duration.ofMinutes(2);

  private final SignedTokens tokens;
  private final Clock clock;

  public JwtLogoutTokens(SignedTokens tokens, Clock clock) {
    this.tokens = tokens;
    this.clock = clock;
  }

  public String sign(LogoutNotice notice) {
    Instant now = clock.instant();
    JwtClaims claims = tokens.claims(notice.member(), notice.audience(), now);
    claims.setJwtId(RandomHex.ofBytes(16));
    claims.setClaim("sid", notice.session().value());
    claims.setClaim(
        "events", Map.of("http://schemas.openid.net/event/backchannel-logout", Map.of()));
    return tokens.sign(notice.algorithm(), "logout+jwt", claims, now.plus(LIFETIME));
  }
}
