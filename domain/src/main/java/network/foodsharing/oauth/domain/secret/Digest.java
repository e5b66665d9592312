package network.foodsharing.oauth.domain.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 digest in hex: what is stored in place of a secret. */
public record Digest(String hex) {
  public Digest {
    if (hex.length() != 64) {
      throw new IllegalArgumentException("A SHA-256 digest has 64 hex digits");
    }
  }

  public static Digest of(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return new Digest(HexFormat.of().formatHex(digest));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }

  public byte[] bytes() {
    return HexFormat.of().parseHex(hex);
  }

  /** Compares in constant time. */
  public boolean matches(Secret secret) {
    return MessageDigest.isEqual(bytes(), secret.digest().bytes());
  }

  @Override
  public String toString() {
    return "Digest[hidden]";
  }
}
