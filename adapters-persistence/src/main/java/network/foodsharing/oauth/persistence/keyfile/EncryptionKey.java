package network.foodsharing.oauth.persistence.keyfile;

import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.RandomHex;

/** The content of {@code oauth-encryption.key}: 32 random bytes or more, in Base64. */
public final class EncryptionKey {
  private static final int BYTES = 32;

  private final byte[] bytes;

  private EncryptionKey(byte[] bytes) {
    this.bytes = bytes;
  }

  static String randomText() {
    return Base64.getEncoder().encodeToString(HexFormat.of().parseHex(RandomHex.ofBytes(BYTES)));
  }

  static Optional<EncryptionKey> parse(String text) {
    try {
      byte[] bytes = Base64.getDecoder().decode(text.replaceAll("[\\s\\h]", ""));
      return bytes.length < BYTES ? Optional.empty() : Optional.of(new EncryptionKey(bytes));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  public Digest fingerprint() {
    return Digest.of("fingerprint " + HexFormat.of().formatHex(bytes));
  }
}
