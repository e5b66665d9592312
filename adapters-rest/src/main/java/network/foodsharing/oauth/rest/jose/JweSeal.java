package network.foodsharing.oauth.rest.jose;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import network.foodsharing.oauth.application.port.Seal;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwe.ContentEncryptionAlgorithmIdentifiers;
import org.jose4j.jwe.JsonWebEncryption;
import org.jose4j.jwe.KeyManagementAlgorithmIdentifiers;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.keys.AesKey;
import org.jose4j.lang.JoseException;

/**
 * Seals values as JWE, under a key of their own for each purpose. CBC with an HMAC is used because,
 * unlike GCM, it sets no practical limit on how many values one key may seal.
 */
final class JweSeal<T> implements Seal<T> {
  private static final String ALGORITHM = KeyManagementAlgorithmIdentifiers.DIRECT;
  private static final String CIPHER =
      ContentEncryptionAlgorithmIdentifiers.AES_128_CBC_HMAC_SHA_256;

  private final AesKey key;
  private final BiConsumer<T, JwtClaims> writer;
  private final Function<ClaimReader, T> reader;

  JweSeal(
      byte[] masterKey,
      String purpose,
      BiConsumer<T, JwtClaims> writer,
      Function<ClaimReader, T> reader) {
    this.key = derive(masterKey, purpose);
    this.writer = writer;
    this.reader = reader;
  }

  @Override
  public String seal(T value) {
    JwtClaims claims = new JwtClaims();
    writer.accept(value, claims);
    JsonWebEncryption jwe = newJwe();
    jwe.setAlgorithmHeaderValue(ALGORITHM);
    jwe.setEncryptionMethodHeaderParameter(CIPHER);
    jwe.setPayload(claims.toJson());
    try {
      return jwe.getCompactSerialization();
    } catch (JoseException e) {
      throw new IllegalStateException("Sealing failed", e);
    }
  }

  @Override
  public Optional<T> open(String sealed) {
    if (!Arrays.stream(sealed.split("\\.", -1)).allMatch(JweSeal::isPlainBase64)) {
      return Optional.empty();
    }
    JwtClaims claims;
    try {
      JsonWebEncryption jwe = newJwe();
      jwe.setCompactSerialization(sealed);
      claims = JwtClaims.parse(jwe.getPayload());
    } catch (JoseException | InvalidJwtException | RuntimeException notOurs) {
      return Optional.empty();
    }
    return Optional.of(reader.apply(new ClaimReader(claims)));
  }

  /** The library skips foreign characters and spare bits, so many texts would open as one. */
  private static boolean isPlainBase64(String part) {
    try {
      byte[] bytes = Base64.getUrlDecoder().decode(part);
      return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes).equals(part);
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private JsonWebEncryption newJwe() {
    JsonWebEncryption jwe = new JsonWebEncryption();
    jwe.setAlgorithmConstraints(
        new AlgorithmConstraints(AlgorithmConstraints.ConstraintType.PERMIT, ALGORITHM));
    jwe.setContentEncryptionAlgorithmConstraints(
        new AlgorithmConstraints(AlgorithmConstraints.ConstraintType.PERMIT, CIPHER));
    jwe.setKey(key);
    return jwe;
  }

  private static AesKey derive(byte[] masterKey, String purpose) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(masterKey, "HmacSHA256"));
      return new AesKey(mac.doFinal(purpose.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has HMAC-SHA256", e);
    }
  }
}
