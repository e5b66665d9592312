package network.foodsharing.oauth.bootstrap.harness;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.security.Key;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Key pairs of apps, made once, and what Nimbus signs with them. */
public final class AppKeys {
  public static final String ASSERTION_TYPE =
      "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
  public static final RSAKey RSA =
      Unchecked.get(() -> new RSAKeyGenerator(2048).keyID("rsa").generate());
  public static final ECKey EC = newKey("ec");

  private AppKeys() {}

  public static ECKey newKey(String id) {
    return Unchecked.get(() -> new ECKeyGenerator(Curve.P_256).keyID(id).generate());
  }

  /** Replaces the app's keys by the public halves of these. */
  public static Reply register(TestApp app, JWK... keys) {
    return new AdminApi(app.server()).patch(app.id(), "'jwks': " + new JWKSet(List.of(keys)));
  }

  public static SignedJWT sign(JWK key, JWTClaimsSet.Builder claims) {
    return sign(
        key,
        new JWSHeader.Builder(key instanceof ECKey ? JWSAlgorithm.ES256 : JWSAlgorithm.RS256)
            .keyID(key.getKeyID()),
        claims);
  }

  public static SignedJWT sign(JWK key, JWSHeader.Builder header, JWTClaimsSet.Builder claims) {
    return Unchecked.get(
        () -> {
          SignedJWT jwt = new SignedJWT(header.build(), claims.build());
          jwt.sign(
              new DefaultJWSSignerFactory().createJWSSigner(key, jwt.getHeader().getAlgorithm()));
          return jwt;
        });
  }

  /** The claims of a good assertion. */
  public static JWTClaimsSet.Builder assertion(TestApp app) {
    return new JWTClaimsSet.Builder()
        .issuer(app.id())
        .subject(app.id())
        .audience(app.server().url(""))
        .jwtID(UUID.randomUUID().toString())
        .expirationTime(Date.from(app.server().clock.instant().plusSeconds(300)));
  }

  /** The form's fields for it, with further names and values. */
  public static Map<String, String> form(String assertion, String... more) {
    return Http.with(
        Map.of("client_assertion_type", ASSERTION_TYPE, "client_assertion", assertion), more);
  }

  public static String pem(String label, Key key) {
    return "-----BEGIN %1$s-----\r\n%2$s\r\n-----END %1$s-----\r\n"
        .formatted(label, Base64.getMimeEncoder().encodeToString(key.getEncoded()));
  }
}
