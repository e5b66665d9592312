package network.foodsharing.oauth.domain.secondfactor;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import network.foodsharing.oauth.domain.secret.Secret;

/** A member's authenticator: RFC 6238 with SHA-1, six digits and steps of 30 seconds. */
public final class Totp {
  private final SecretKeySpec key;

  public Totp(byte[] key) {
    this.key = new SecretKeySpec(key, "HmacSHA1");
  }

  public static long stepAt(Instant moment) {
    return moment.getEpochSecond() / 30;
  }

  /** The step whose code this is: the present one, or the one before or after. */
  OptionalLong stepOf(Secret code, Instant now) {
    long present = stepAt(now);
    return LongStream.rangeClosed(present - 1, present + 1)
        .filter(step -> codeAt(step).matches(code))
        .findFirst();
  }

  private Secret codeAt(long step) {
    try {
      Mac mac = Mac.getInstance("HmacSHA1");
      mac.init(key);
      byte[] hash = mac.doFinal(ByteBuffer.allocate(Long.BYTES).putLong(step).array());
      int number = ByteBuffer.wrap(hash).getInt(hash[hash.length - 1] & 0xf) & Integer.MAX_VALUE;
      return new Secret(String.format(Locale.ROOT, "%06d", number % 1_000_000));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has HMAC-SHA1", e);
    }
  }
}
