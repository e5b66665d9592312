package network.foodsharing.oauth.rest.jose;

import java.util.Optional;
import network.foodsharing.oauth.application.port.AccessToken;
import network.foodsharing.oauth.application.port.AccessTokens;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.RandomHex;
import org.jose4j.jwt.JwtClaims;

/** Access tokens after RFC 9068. They name their grant, and hold nothing about the member. */
public final class JwtAccessTokens implements AccessTokens {
  private static final String TYPE = "at+jwt";

  private final SignedTokens tokens;

  public JwtAccessTokens(SignedTokens tokens) {
    this.tokens = tokens;
  }

  @Override
  public String sign(AccessToken token) {
    JwtClaims claims = tokens.claims(token.member(), token.audience(), token.issuedAt());
    claims.setJwtId(RandomHex.ofBytes(16));
    claims.setClaim("client_id", token.client().value());
    claims.setClaim("grant_id", token.grant().value());
    claims.setClaim("scope", token.scopes().text());
    // Apps written for the PHP server read this array.
    claims.setClaim("scopes", token.scopes().names());
    return tokens.sign(TYPE, claims, token.expiresAt());
  }

  @Override
  public Optional<AccessToken> verify(String text) {
    return tokens.verifyUnexpired(TYPE, text).flatMap(JwtAccessTokens::read);
  }

  @Override
  public Optional<GrantId> grantOf(String text) {
    return tokens.verifyAtAnyAge(TYPE, text).flatMap(JwtAccessTokens::read).map(AccessToken::grant);
  }

  private static Optional<AccessToken> read(ClaimReader claims) {
    return GrantId.parse(claims.text("grant_id"))
        .map(
            grant ->
                new AccessToken(
                    grant,
                    new ClientId(claims.text("client_id")),
                    new ClientId(claims.text("aud")),
                    MemberId.parse(claims.text("sub")).orElseThrow(),
                    Scopes.parse(claims.text("scope")),
                    claims.seconds("iat"),
                    claims.seconds("exp")));
  }
}
