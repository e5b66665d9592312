package network.foodsharing.oauth.bootstrap.harness;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.PlainHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import java.nio.file.Files;

/** A real token's header and claims, without our signature. */
public final class Forgeries {
  /** The ways to do without it. */
  public enum Way {
    ALG_NONE,
    HS256_WITH_THE_PUBLIC_KEY,
    FOREIGN_KEY,
    FOREIGN_KEY_IN_THE_HEADER,
    CHANGED_CLAIMS
  }

  private static final RSAKey FOREIGN =
      Unchecked.get(() -> new RSAKeyGenerator(2048).keyIDFromThumbprint(true).generate());

  private Forgeries() {}

  public static String of(String token, Way way, TestServer server) {
    return Unchecked.get(
        () -> {
          SignedJWT real = SignedJWT.parse(token);
          JWSHeader header = real.getHeader();
          JWTClaimsSet claims = real.getJWTClaimsSet();
          return switch (way) {
            case ALG_NONE ->
                new PlainJWT(
                        new PlainHeader.Builder()
                            .type(header.getType())
                            .customParam("kid", header.getKeyID())
                            .build(),
                        claims)
                    .serialize();
            case HS256_WITH_THE_PUBLIC_KEY ->
                sign(
                    new JWSHeader.Builder(JWSAlgorithm.HS256)
                        .type(header.getType())
                        .keyID(header.getKeyID())
                        .build(),
                    claims,
                    new MACSigner(
                        Files.readAllBytes(server.home.resolve("keys/oauth-public.key"))));
            case FOREIGN_KEY -> sign(header, claims, new RSASSASigner(FOREIGN));
            case FOREIGN_KEY_IN_THE_HEADER ->
                sign(
                    new JWSHeader.Builder(header)
                        .jwk(FOREIGN.toPublicJWK())
                        .keyID(FOREIGN.getKeyID())
                        .build(),
                    claims,
                    new RSASSASigner(FOREIGN));
            case CHANGED_CLAIMS ->
                header.toBase64URL()
                    + "."
                    + new JWTClaimsSet.Builder(claims)
                        .claim("x", 1)
                        .build()
                        .toPayload()
                        .toBase64URL()
                    + "."
                    + real.getSignature();
          };
        });
  }

  private static String sign(JWSHeader header, JWTClaimsSet claims, JWSSigner signer)
      throws Exception {
    SignedJWT jwt = new SignedJWT(header, claims);
    jwt.sign(signer);
    return jwt.serialize();
  }
}
