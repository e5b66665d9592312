package network.foodsharing.oauth.persistence.password;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import network.foodsharing.oauth.domain.secret.Secret;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.generators.OpenBSDBCrypt;
import org.bouncycastle.crypto.params.Argon2Parameters;

/**
 * A hash from PHP's {@code password_hash}: Argon2i, Argon2id or bcrypt. A hash names its own cost,
 * so one that would hold a core for more than seconds is not read.
 */
sealed interface PhpHash {
  boolean matches(Secret password);

  /** The memory that one check takes. */
  int kibibytes();

  static Optional<PhpHash> parse(String encoded) {
    return Bcrypt.FORM.matcher(encoded).matches()
        ? Optional.of(new Bcrypt(encoded))
        : Argon2.parse(encoded);
  }

  record Bcrypt(String encoded) implements PhpHash {
    private static final Pattern FORM =
        Pattern.compile("\\$2[aby]\\$(0[4-9]|1[0-5])\\$[./A-Za-z0-9]{53}");

    @Override
    public boolean matches(Secret password) {
      return OpenBSDBCrypt.checkPassword(encoded, password.value().getBytes(UTF_8));
    }

    @Override
    public int kibibytes() {
      return 4;
    }
  }

  record Argon2(
      int type, int version, int kibibytes, int passes, int lanes, String salt, String hash)
      implements PhpHash {
    private static final Pattern FORM =
        Pattern.compile(
            "\\$argon2(i|id)\\$v=(16|19)\\$m=([1-9]\\d{0,6}),t=([1-9]\\d{0,2}),p=([1-9]\\d?)\\$([A-Za-z0-9+/]{11,})\\$([A-Za-z0-9+/]{16,})");

    /** Memory times passes: sixteen times that of the platform's hashes. */
    private static final long MAX_WORK = 16 * 65_536 * 4;

    private static Optional<PhpHash> parse(String encoded) {
      Matcher parts = FORM.matcher(encoded);
      if (!parts.matches()
          || parts.group(6).length() % 4 == 1
          || parts.group(7).length() % 4 == 1) {
        return Optional.empty();
      }
      Argon2 read =
          new Argon2(
              parts.group(1).equals("i") ? Argon2Parameters.ARGON2_i : Argon2Parameters.ARGON2_id,
              Integer.parseInt(parts.group(2)),
              Integer.parseInt(parts.group(3)),
              Integer.parseInt(parts.group(4)),
              Integer.parseInt(parts.group(5)),
              parts.group(6),
              parts.group(7));
      return read.isAffordable() ? Optional.of(read) : Optional.empty();
    }

    /** Each lane takes 8 KiB at least, whatever the hash says. */
    private boolean isAffordable() {
      long memory = Math.max(kibibytes, 8 * lanes);
      return memory * passes <= MAX_WORK;
    }

    @Override
    public boolean matches(Secret password) {
      byte[] expected = Base64.getDecoder().decode(hash);
      byte[] actual = new byte[expected.length];
      Argon2BytesGenerator generator = new Argon2BytesGenerator();
      generator.init(
          new Argon2Parameters.Builder(type)
              .withVersion(version)
              .withMemoryAsKB(kibibytes)
              .withIterations(passes)
              .withParallelism(lanes)
              .withSalt(Base64.getDecoder().decode(salt))
              .build());
      generator.generateBytes(password.value().getBytes(UTF_8), actual);
      return MessageDigest.isEqual(expected, actual);
    }
  }
}
