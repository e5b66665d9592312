package network.foodsharing.oauth.rest.jose;

import java.util.Map;
import network.foodsharing.oauth.domain.api.ApiId;
import network.foodsharing.oauth.domain.api.Audience;
import network.foodsharing.oauth.domain.api.ResourceUri;
import network.foodsharing.oauth.domain.dpop.KeyThumbprint;
import network.foodsharing.oauth.domain.grant.TokenConstraints;
import org.jose4j.jwt.JwtClaims;

/**
 * An access token's constraints as claims: {@code aud} (RFC 9068 §3) and {@code cnf} (RFC 9449
 * §6.1).
 */
final class ConstraintClaims {
  private ConstraintClaims() {}

  static void write(TokenConstraints constraints, JwtClaims claims) {
    constraints
        .audience()
        .ifPresent(
            api -> {
              claims.setAudience(api.uri().value());
              claims.setClaim("api_id", api.id().value());
            });
    constraints.key().ifPresent(key -> claims.setClaim("cnf", Map.of("jkt", key.value())));
  }

  static TokenConstraints read(ClaimReader claims) {
    return new TokenConstraints(
        claims
            .optionalText("api_id")
            .map(id -> new Audience(new ApiId(id), new ResourceUri(claims.text("aud")))),
        claims.optionalText("cnf", "jkt").map(KeyThumbprint::new));
  }
}
