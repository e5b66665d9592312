package network.foodsharing.oauth.bootstrap.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.util.Base64;

/** Spares a server the seconds of making its own key. */
public final class SigningKeys {
  private SigningKeys() {}

  /** Writes a new key, of 2048 bits since that is quick to make. */
  public static void writeTo(Path home) {
    Unchecked.run(
        () -> {
          KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
          generator.initialize(2048);
          String body =
              Base64.getMimeEncoder()
                  .encodeToString(generator.generateKeyPair().getPrivate().getEncoded());
          Path keys = Files.createDirectories(home.resolve("keys"));
          Files.writeString(
              keys.resolve("oauth-private.key"),
              "-----BEGIN PRIVATE KEY-----\n" + body + "\n-----END PRIVATE KEY-----\n");
          Files.deleteIfExists(keys.resolve("oauth-public.key"));
        });
  }
}
