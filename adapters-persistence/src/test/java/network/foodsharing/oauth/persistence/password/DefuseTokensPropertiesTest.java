package network.foodsharing.oauth.persistence.password;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import network.foodsharing.oauth.domain.legacy.LegacyToken;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scope;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.Damage;

/** Opening a well-formed token is slow by design, so those properties have few tries. */
class DefuseTokensPropertiesTest {
  private static final String KEY = "the key file\n";
  private static final byte[] SALT = Digest.of("salt").bytes();
  private static final byte[] STRETCHED = stretch();

  private final DefuseTokens tokens = new DefuseTokens(KEY.getBytes(UTF_8));

  @Property(tries = 8, seed = "20260201")
  void whatPhpWroteIsReadBack(
      @ForAll @StringLength(max = 80) String id,
      @ForAll @StringLength(max = 80) String client,
      @ForAll @IntRange int member,
      @ForAll Set<Scope> scopes,
      @ForAll @IntRange int expiry)
      throws GeneralSecurityException {
    ObjectNode json =
        sound()
            .put("refresh_token_id", id)
            .put("client_id", client)
            .put("user_id", member)
            .put("expire_time", expiry);
    new Scopes(scopes).names().forEach(json.putArray("scopes")::add);

    assertThat(tokens.open(new Secret(encrypt(json))))
        .contains(
            new LegacyToken(
                new Secret(id),
                client,
                new MemberId(member),
                new Scopes(scopes),
                Instant.ofEpochSecond(expiry)));
  }

  @Provide
  Arbitrary<Damage> damages() {
    return Damage.within("0123456789abcdef");
  }

  @Property(tries = 25, seed = "20260201")
  void aChangedTokenNeverOpens(@ForAll("damages") Damage damage) throws GeneralSecurityException {
    String token = encrypt(sound());
    String changed = damage.applyTo(token);

    assertThat(tokens.open(new Secret(changed)).isPresent()).isEqualTo(changed.equals(token));
  }

  @Property(seed = "20260201")
  void whatIsTooShortForATokenIsRefused(
      @ForAll @NumericChars @StringLength(max = 163) String digits, @ForAll String text) {
    assertThat(tokens.open(new Secret("def50200" + digits))).isEmpty();
    assertThat(tokens.open(new Secret(text))).isEmpty();
  }

  @Example
  void whatTheSameKeyEncryptedButIsNoRefreshTokenIsRefused() throws GeneralSecurityException {
    for (Object content :
        List.of(
            "{",
            " ",
            "[1]",
            sound().putNull("refresh_token_id"),
            sound().put("user_id", -1),
            sound().put("expire_time", Long.MAX_VALUE))) {
      assertThat(tokens.open(new Secret(encrypt(content)))).as("%s", content).isEmpty();
    }
  }

  private static ObjectNode sound() {
    return new ObjectMapper()
        .createObjectNode()
        .put("refresh_token_id", "id")
        .put("client_id", "app")
        .put("user_id", "1")
        .put("expire_time", 2_114_380_800);
  }

  /** The format written anew on the JDK alone, so that it shares no code with its reader. */
  private static String encrypt(Object content) throws GeneralSecurityException {
    HexFormat hex = HexFormat.of();
    byte[] iv = Arrays.copyOf(Digest.of(content.toString()).bytes(), 16);
    Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
    cipher.init(
        Cipher.ENCRYPT_MODE,
        new SecretKeySpec(keyFor("Encryption"), "AES"),
        new IvParameterSpec(iv));
    String body =
        "def50200"
            + hex.formatHex(SALT)
            + hex.formatHex(iv)
            + hex.formatHex(cipher.doFinal(content.toString().getBytes(UTF_8)));
    return body + hex.formatHex(hmac(keyFor("Authentication")).doFinal(hex.parseHex(body)));
  }

  private static byte[] keyFor(String purpose) {
    return hmac(hmac(SALT).doFinal(STRETCHED))
        .doFinal(("DefusePHP|V2|KeyFor" + purpose + "\1").getBytes(UTF_8));
  }

  /** PBKDF2 of one block. The JDK's own takes only text as a password. */
  private static byte[] stretch() {
    Mac mac = hmac(Digest.of(KEY).bytes());
    byte[] round = ByteBuffer.allocate(36).put(SALT).putInt(1).array();
    byte[] sum = new byte[32];
    for (int count = 0; count < 100_000; count++) {
      round = mac.doFinal(round);
      for (int index = 0; index < sum.length; index++) {
        sum[index] ^= round[index];
      }
    }
    return sum;
  }

  private static Mac hmac(byte[] key) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(key, "HmacSHA256"));
      return mac;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
