package network.foodsharing.oauth.rest.jose;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.port.ClientJwts;
import network.foodsharing.oauth.domain.keypair.ClientJwt;
import network.foodsharing.oauth.domain.keypair.ClientKey;
import network.foodsharing.oauth.domain.keypair.KeyAlgorithm;
import network.foodsharing.oauth.rest.json.Json;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** Assertions and signed request objects, as compact JWS. */
public final class JoseClientJwts implements ClientJwts {
  /** In the year 9999: further than any limit, and near enough to reckon with. */
  private static final long LAST_SECOND = 253_402_300_799L;

  private static final AlgorithmConstraints ALGORITHMS =
      new AlgorithmConstraints(
          AlgorithmConstraints.ConstraintType.PERMIT,
          Arrays.stream(KeyAlgorithm.values()).map(Enum::name).toArray(String[]::new));

  @Override
  public Optional<ClientJwt> read(String text) {
    try {
      JsonWebSignature jws = new JsonWebSignature();
      jws.setCompactSerialization(text);
      JsonNode claims = Json.parse(jws.getUnverifiedPayload());
      if (!claims.isObject() || AlgorithmIdentifiers.NONE.equals(jws.getAlgorithmHeaderValue())) {
        return Optional.empty();
      }
      return Optional.of(
          new ClientJwt(
              KeyAlgorithm.named(jws.getAlgorithmHeaderValue()),
              Optional.ofNullable(jws.getKeyIdHeaderValue()).filter(kid -> !kid.isEmpty()),
              Optional.ofNullable(jws.getHeader("typ")),
              audience(claims.path("aud")),
              time(claims.path("iat")),
              time(claims.path("nbf")),
              time(claims.path("exp")),
              JsonRequestFormats.asParameters(claims)));
    } catch (JoseException | JsonProcessingException | RuntimeException malformed) {
      return Optional.empty();
    }
  }

  /** Only the given key counts, never one that the header holds or points to. */
  @Override
  public boolean isSignedWith(String text, ClientKey key) {
    try {
      JsonWebSignature jws = new JsonWebSignature();
      jws.setAlgorithmConstraints(ALGORITHMS);
      jws.setCompactSerialization(text);
      jws.setKey(PublicJsonWebKey.Factory.newPublicJwk(key.jwk()).getPublicKey());
      return jws.verifySignature();
    } catch (JoseException | RuntimeException forged) {
      return false;
    }
  }

  private static List<String> audience(JsonNode claim) {
    return (claim.isArray() ? claim.valueStream() : Stream.of(claim).filter(JsonNode::isTextual))
        .map(JsonNode::asText)
        .toList();
  }

  private static Optional<Instant> time(JsonNode claim) {
    if (claim.isMissingNode() || claim.isNull()) {
      return Optional.empty();
    }
    if (!claim.isNumber()) {
      throw new IllegalArgumentException("A time is a number (RFC 7519 §2)");
    }
    return Optional.of(
        Instant.ofEpochSecond(Math.max(0, Math.min(LAST_SECOND, (long) claim.doubleValue()))));
  }
}
