package network.foodsharing.oauth.bootstrap.harness;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.dpop.DefaultDPoPProofFactory;
import com.nimbusds.oauth2.sdk.id.JWTID;
import com.nimbusds.oauth2.sdk.token.DPoPAccessToken;
import com.nimbusds.openid.connect.sdk.Nonce;
import java.net.URI;
import java.util.Arrays;
import java.util.Date;
import java.util.Map;
import java.util.stream.Stream;

/** An app's DPoP key. Nimbus makes its proofs, which a test can then bend. */
public record ProofKey(TestServer server, JWK key, JWSAlgorithm algorithm) {
  public static ProofKey on(TestServer server) {
    return new ProofKey(
        server,
        Unchecked.get(() -> new ECKeyGenerator(Curve.P_256).generate()),
        JWSAlgorithm.ES256);
  }

  public String thumbprint() {
    return Unchecked.get(() -> key.computeThumbprint().toString());
  }

  /** The access token may be null. */
  public SignedJWT proof(String method, String route, String accessToken) {
    return Unchecked.get(
        () ->
            new DefaultDPoPProofFactory(key, algorithm)
                .createDPoPJWT(
                    new JWTID(),
                    method,
                    URI.create(server.url(route)),
                    Date.from(server.clock.instant()),
                    accessToken == null ? null : new DPoPAccessToken(accessToken),
                    (Nonce) null));
  }

  public String forTokens() {
    return proof("POST", "/oauth/token", null).serialize();
  }

  /** Null leaves the claim out. */
  public String withClaim(SignedJWT proof, String name, Object value) {
    return sign(
        proof.getHeader(),
        Unchecked.get(
                () -> new JWTClaimsSet.Builder(proof.getJWTClaimsSet()).claim(name, value).build())
            .toPayload());
  }

  public String sign(JWSHeader header, Payload payload) {
    JWSObject signed = new JWSObject(header, payload);
    Unchecked.run(() -> signed.sign(new DefaultJWSSignerFactory().createJWSSigner(key, algorithm)));
    return signed.serialize();
  }

  /** A token request of that app, with each of the proofs in a header of its own. */
  public static Reply ask(TestApp app, Map<String, String> form, String... proofs) {
    return Http.post(
        app.server().url("/oauth/token"),
        Http.with(form, "client_id", app.id(), "client_secret", app.secret()),
        Arrays.stream(proofs).flatMap(proof -> Stream.of("DPoP", proof)).toArray(String[]::new));
  }
}
