package network.foodsharing.oauth.rest.jose;

import java.math.BigInteger;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.port.Proofs;
import network.foodsharing.oauth.domain.dpop.KeyThumbprint;
import network.foodsharing.oauth.domain.dpop.Proof;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.NumericDate;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.lang.JoseException;

/** DPoP proofs (RFC 9449 §4.2). */
public final class JwtProofs implements Proofs {
  public static final List<String> ALGORITHMS = List.of("ES256", "PS256", "RS256");

  private static final Set<String> PRIVATE_MEMBERS =
      Set.of("d", "p", "q", "dp", "dq", "qi", "oth", "k");

  /** Twice what a proof by an RSA key of 8,192 bits takes. */
  private static final int MAX_LENGTH = 8192;

  @Override
  public Optional<Proof> read(String text) {
    if (text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    try {
      JsonWebSignature signature = new JsonWebSignature();
      signature.setAlgorithmConstraints(
          new AlgorithmConstraints(
              AlgorithmConstraints.ConstraintType.PERMIT, ALGORITHMS.toArray(String[]::new)));
      signature.setCompactSerialization(text);
      if (!"dpop+jwt".equals(signature.getHeader("typ"))
          || !(signature.getHeaders().getObjectHeaderValue("jwk") instanceof Map<?, ?> members)
          || PRIVATE_MEMBERS.stream().anyMatch(members::containsKey)) {
        return Optional.empty();
      }
      PublicJsonWebKey key = signature.getJwkHeader();
      if (key.getPublicKey() instanceof RSAPublicKey rsa
          && Proof.isTooCostly(
              rsa.getModulus().bitLength(),
              rsa.getPublicExponent().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue())) {
        return Optional.empty();
      }
      signature.setKey(key.getPublicKey());
      return proofIn(
          JwtClaims.parse(signature.getPayload()),
          new KeyThumbprint(key.calculateBase64urlEncodedThumbprint("SHA-256")));
    } catch (JoseException
        | InvalidJwtException
        | MalformedClaimException
        | RuntimeException forged) {
      return Optional.empty();
    }
  }

  private static Optional<Proof> proofIn(JwtClaims claims, KeyThumbprint key)
      throws MalformedClaimException {
    if (!Stream.of("jti", "htm", "htu", "iat").allMatch(claims::hasClaim)
        || claims.getJwtId().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Proof(
            key,
            claims.getJwtId(),
            claims.getStringClaimValue("htm"),
            claims.getStringClaimValue("htu"),
            instantOf(claims.getIssuedAt()),
            Optional.ofNullable(claims.getNotBefore()).map(JwtProofs::instantOf),
            Optional.ofNullable(claims.getExpirationTime()).map(JwtProofs::instantOf),
            Optional.ofNullable(claims.getStringClaimValue("ath"))));
  }

  private static Instant instantOf(NumericDate date) {
    return Instant.ofEpochMilli(date.getValueInMillis());
  }
}
