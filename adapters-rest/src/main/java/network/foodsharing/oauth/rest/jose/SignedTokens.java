package network.foodsharing.oauth.rest.jose;

import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.application.keys.KeyRing;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.key.PublishedKey;
import network.foodsharing.oauth.domain.member.MemberId;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.lang.JoseException;

/** Signs and checks JWTs. Each kind has its own {@code typ}, so none passes for another. */
public final class SignedTokens {
  private static final String RS256 = AlgorithmIdentifiers.RSA_USING_SHA256;
  private static final AlgorithmConstraints ONLY_RS256 =
      new AlgorithmConstraints(AlgorithmConstraints.ConstraintType.PERMIT, RS256);

  private final Issuer issuer;
  private final RsaSigner signer;
  private final KeyRing keys;
  private final Clock clock;

  public SignedTokens(Issuer issuer, RsaSigner signer, KeyRing keys, Clock clock) {
    this.issuer = issuer;
    this.signer = signer;
    this.keys = keys;
    this.clock = clock;
  }

  /** The claims that every kind of token has. */
  JwtClaims claims(MemberId member, ClientId client, Instant issuedAt) {
    JwtClaims claims = new JwtClaims();
    claims.setIssuer(issuer.value());
    claims.setSubject(member.toString());
    claims.setAudience(client.value());
    claims.setClaim("iat", issuedAt.getEpochSecond());
    return claims;
  }

  String sign(String type, JwtClaims claims, Instant expiry) {
    keys.vouchUntil(expiry);
    claims.setClaim("exp", expiry.getEpochSecond());
    JsonWebSignature signature = signer.newSignature();
    signature.setAlgorithmHeaderValue(RS256);
    signature.setHeader("typ", type);
    signature.setKeyIdHeaderValue(keys.ownId());
    signature.setPayload(claims.toJson());
    try {
      return signer.sign(signature);
    } catch (JoseException e) {
      throw new IllegalStateException("Signing failed", e);
    }
  }

  /** What a signature check has shown. None of it can change. */
  record Verified(String keyId, ClaimReader claims) {}

  /** What can change about a token whose signature was good: its age, and the key's standing. */
  boolean isCurrent(String keyId, Instant expiry) {
    return clock.instant().isBefore(expiry) && keys.findListed(keyId).isPresent();
  }

  Optional<ClaimReader> verifyAtAnyAge(String type, String text) {
    return verify(type, text).map(Verified::claims);
  }

  Optional<Verified> verify(String type, String text) {
    JsonWebSignature signature = signer.newSignature();
    signature.setAlgorithmConstraints(ONLY_RS256);
    // The look-up stays outside the try blocks: a database fault must not pass for a bad token.
    Optional<PublishedKey> key = keyIdOf(signature, type, text).flatMap(keys::findAny);
    return key.flatMap(
        found ->
            claimsOf(signature, found)
                .filter(claims -> claims.text("iss").equals(issuer.value()))
                .map(claims -> new Verified(found.id(), claims)));
  }

  private static Optional<String> keyIdOf(JsonWebSignature signature, String type, String text) {
    try {
      signature.setCompactSerialization(text);
      return Optional.ofNullable(signature.getKeyIdHeaderValue())
          .filter(id -> type.equals(signature.getHeader("typ")));
    } catch (JoseException | RuntimeException malformed) {
      return Optional.empty();
    }
  }

  private static Optional<ClaimReader> claimsOf(JsonWebSignature signature, PublishedKey key) {
    try {
      signature.setKey(key.key());
      return Optional.of(new ClaimReader(JwtClaims.parse(signature.getPayload())));
    } catch (JoseException | InvalidJwtException | RuntimeException forged) {
      return Optional.empty();
    }
  }
}
