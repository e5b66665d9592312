package network.foodsharing.oauth.rest.jose;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.application.authorize.AuthorizationRequest;
import network.foodsharing.oauth.application.authorize.LoginDemands;
import network.foodsharing.oauth.application.authorize.Prompt;
import network.foodsharing.oauth.application.authorize.ResponseMode;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.grant.CodeChallenge;
import network.foodsharing.oauth.domain.grant.CodeTerms;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.grant.RefreshToken;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;
import org.jose4j.jwt.JwtClaims;

/** The sealed formats. Issued values must open in every later release, so names never change. */
public final class Seals {
  private Seals() {}

  public static Seal<RefreshToken> forRefreshTokens(byte[] masterKey) {
    return new JweSeal<>(
        masterKey,
        "refresh token",
        (token, claims) -> {
          claims.setClaim("grant", token.grant().value());
          claims.setClaim("generation", token.generation());
          claims.setClaim("secret", token.grantSecret().value());
        },
        claims ->
            new RefreshToken(
                new GrantId(claims.text("grant")),
                claims.number("generation"),
                new Secret(claims.text("secret"))));
  }

  public static Seal<AuthorizationRequest> forRequests(byte[] masterKey) {
    return new JweSeal<>(masterKey, "authorization request", Seals::write, Seals::readRequest);
  }

  private static void write(AuthorizationRequest request, JwtClaims claims) {
    CodeTerms terms = request.terms();
    LoginDemands demands = request.demands();
    claims.setClaim("client", request.client().value());
    claims.setClaim("uri", terms.redirectUri());
    terms
        .challenge()
        .ifPresent(
            challenge -> {
              claims.setClaim("method", challenge.method().name());
              claims.setClaim("challenge", challenge.value());
            });
    terms.nonce().ifPresent(nonce -> claims.setClaim("nonce", nonce));
    claims.setClaim("acr", terms.wantsAcr());
    claims.setClaim("mode", request.mode().name());
    request.state().ifPresent(state -> claims.setClaim("state", state));
    claims.setClaim("scope", request.scopes().text());
    claims.setClaim("prompt", demands.prompts().stream().map(Prompt::value).collect(joining(" ")));
    demands.maxAge().ifPresent(age -> claims.setClaim("maxAge", age.toSeconds()));
    demands.member().ifPresent(member -> claims.setClaim("member", member.value()));
    claims.setClaim("at", demands.askedAt().toEpochMilli());
    request.loginHint().ifPresent(hint -> claims.setClaim("hint", hint));
    request.uiLocales().ifPresent(locales -> claims.setClaim("locales", locales));
  }

  private static AuthorizationRequest readRequest(ClaimReader claims) {
    Optional<CodeChallenge> challenge =
        claims
            .optionalText("challenge")
            .map(
                value ->
                    new CodeChallenge(CodeChallenge.Method.valueOf(claims.text("method")), value));
    return new AuthorizationRequest(
        new ClientId(claims.text("client")),
        new CodeTerms(
            claims.text("uri"),
            challenge,
            claims.optionalText("nonce"),
            Boolean.parseBoolean(claims.text("acr"))),
        ResponseMode.valueOf(claims.text("mode")),
        claims.optionalText("state"),
        Scopes.parse(claims.text("scope")),
        new LoginDemands(
            Prompt.parse(claims.text("prompt")),
            claims.optionalNumber("maxAge").map(Duration::ofSeconds),
            claims.optionalNumber("member").map(MemberId::new),
            Instant.ofEpochMilli(claims.number("at"))),
        claims.optionalText("hint"),
        claims.optionalText("locales"));
  }
}
