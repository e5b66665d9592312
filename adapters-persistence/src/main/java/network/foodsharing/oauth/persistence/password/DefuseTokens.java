package network.foodsharing.oauth.persistence.password;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import network.foodsharing.oauth.application.port.LegacyTokens;
import network.foodsharing.oauth.domain.legacy.LegacyToken;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.params.HKDFParameters;
import org.bouncycastle.crypto.params.KeyParameter;

/**
 * The PHP server's refresh tokens, in the password mode of defuse/php-encryption 2: in hex, a
 * header, salt, IV, AES-256-CTR ciphertext, and an HMAC-SHA256 of all that.
 */
public final class DefuseTokens implements LegacyTokens {
  private static final Pattern FORM = Pattern.compile("def50200[0-9a-f]{162,8000}");
  private static final int SALT = 4;
  private static final int IV = SALT + 32;
  private static final int TEXT = IV + 16;
  private static final int KEY_BYTES = 32;
  private static final int ROUNDS = 100_000;

  private final byte[] password;
  private final WorkLimit slots =
      new WorkLimit(
          Math.max(1, Runtime.getRuntime().availableProcessors() / 2), "PHP refresh tokens");

  /** The password is the key file exactly as it is, white space included. */
  public DefuseTokens(byte[] password) {
    this.password = password.clone();
  }

  @Override
  public Optional<LegacyToken> open(Secret text) {
    if (text.value().length() % 2 != 0 || !FORM.matcher(text.value()).matches()) {
      return Optional.empty();
    }
    return slots
        .use(1, () -> decrypt(HexFormat.of().parseHex(text.value())))
        .flatMap(DefuseTokens::read);
  }

  private Optional<JsonNode> decrypt(byte[] token) {
    byte[] salt = Arrays.copyOfRange(token, SALT, IV);
    int end = token.length - KEY_BYTES;
    try {
      PKCS5S2ParametersGenerator stretch = new PKCS5S2ParametersGenerator(new SHA256Digest());
      stretch.init(MessageDigest.getInstance("SHA-256").digest(password), salt, ROUNDS);
      byte[] prekey = ((KeyParameter) stretch.generateDerivedParameters(8 * KEY_BYTES)).getKey();

      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(derive(prekey, salt, "Authentication", "HmacSHA256"));
      if (!MessageDigest.isEqual(
          mac.doFinal(Arrays.copyOf(token, end)), Arrays.copyOfRange(token, end, token.length))) {
        return Optional.empty();
      }
      Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
      cipher.init(
          Cipher.DECRYPT_MODE,
          derive(prekey, salt, "Encryption", "AES"),
          new IvParameterSpec(token, IV, TEXT - IV));
      return Optional.of(new ObjectMapper().readTree(cipher.doFinal(token, TEXT, end - TEXT)));
    } catch (IOException notJson) {
      return Optional.empty();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has AES and SHA-256", e);
    }
  }

  private static SecretKeySpec derive(
      byte[] prekey, byte[] salt, String purpose, String algorithm) {
    HKDFBytesGenerator hkdf = new HKDFBytesGenerator(new SHA256Digest());
    hkdf.init(
        new HKDFParameters(prekey, salt, ("DefusePHP|V2|KeyFor" + purpose).getBytes(US_ASCII)));
    byte[] key = new byte[KEY_BYTES];
    hkdf.generateBytes(key, 0, key.length);
    return new SecretKeySpec(key, algorithm);
  }

  /** PHP's authorization codes use the same key, and have no refresh_token_id. */
  private static Optional<LegacyToken> read(JsonNode json) {
    Scopes scopes =
        Scopes.parse(json.path("scopes").valueStream().map(JsonNode::asText).collect(joining(" ")));
    long expiry = json.path("expire_time").asLong();
    return MemberId.parse(json.path("user_id").asText())
        .filter(member -> expiry >= 0 && expiry <= Long.MAX_VALUE / 1000)
        .filter(member -> json.path("refresh_token_id").isTextual())
        .map(
            member ->
                new LegacyToken(
                    new Secret(json.path("refresh_token_id").asText()),
                    json.path("client_id").asText(),
                    member,
                    scopes,
                    Instant.ofEpochSecond(expiry)));
  }
}
