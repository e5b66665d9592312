package network.foodsharing.oauth.rest.token;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Map;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.domain.claim.Claim;
import network.foodsharing.oauth.domain.claim.ClaimValue;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.grant.TokenConstraints;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.rest.json.ClaimsJson;
import network.foodsharing.oauth.rest.json.Json;

/** What introspection tells of an access token for an API. */
public record ActiveToken(
    String subject,
    ClientId client,
    Scopes scopes,
    Instant issuedAt,
    Instant expiresAt,
    TokenConstraints constraints,
    Map<Claim, ClaimValue> claims) {
  public ObjectNode json(Issuer issuer) {
    ObjectNode body =
        Json.object()
            .put("active", true)
            .put("iss", issuer.value())
            .put("sub", subject)
            .put("aud", constraints.audience().orElseThrow().uri().value())
            .put("client_id", client.value())
            .put("scope", scopes.text())
            .put("iat", issuedAt.getEpochSecond())
            .put("exp", expiresAt.getEpochSecond());
    addBinding(constraints, body);
    ClaimsJson.of(claims).forEach(body::putPOJO);
    return body;
  }

  /** RFC 9449 §6.2. */
  static void addBinding(TokenConstraints constraints, ObjectNode body) {
    body.put("token_type", constraints.tokenType());
    constraints.key().ifPresent(key -> body.putObject("cnf").put("jkt", key.value()));
  }
}
