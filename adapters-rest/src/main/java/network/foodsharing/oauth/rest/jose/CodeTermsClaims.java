package network.foodsharing.oauth.rest.jose;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Optional;
import network.foodsharing.oauth.domain.api.ApiId;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.dpop.KeyThumbprint;
import network.foodsharing.oauth.domain.grant.CodeChallenge;
import network.foodsharing.oauth.domain.grant.CodeTerms;
import network.foodsharing.oauth.domain.grant.GrantConstraints;
import org.jose4j.jwt.JwtClaims;

/** The terms of a code, within a sealed request. */
final class CodeTermsClaims {
  private CodeTermsClaims() {}

  static void write(CodeTerms terms, JwtClaims claims) {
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
    terms.spelling().ifPresent(id -> claims.setClaim("spelling", id.value()));
    if (!terms.constraints().apis().isEmpty()) {
      claims.setClaim(
          "apis", terms.constraints().apis().stream().map(ApiId::value).collect(joining(" ")));
    }
    terms.constraints().key().ifPresent(key -> claims.setClaim("jkt", key.value()));
  }

  static CodeTerms read(ClaimReader claims) {
    Optional<CodeChallenge> challenge =
        claims
            .optionalText("challenge")
            .map(
                value ->
                    new CodeChallenge(CodeChallenge.Method.valueOf(claims.text("method")), value));
    return new CodeTerms(
        claims.text("uri"),
        challenge,
        claims.optionalText("nonce"),
        Boolean.parseBoolean(claims.text("acr")),
        claims.optionalText("spelling").map(ClientId::new),
        new GrantConstraints(
            claims.optionalText("apis").stream()
                .flatMap(ids -> Arrays.stream(ids.split(" ")))
                .map(ApiId::new)
                .collect(toSet()),
            claims.optionalText("jkt").map(KeyThumbprint::new)));
  }
}
