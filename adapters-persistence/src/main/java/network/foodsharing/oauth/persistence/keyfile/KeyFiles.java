package network.foodsharing.oauth.persistence.keyfile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.RSAPublicKeySpec;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.file.PrivateFiles;
import network.foodsharing.oauth.persistence.file.TextFiles;

/** The manual's three key files. Missing ones are made; existing ones are never overwritten. */
public final class KeyFiles {
  private static final int NEW_BITS = 4096;
  private static final int MIN_BITS = 2048;

  private final Path privateFile;
  private final Path publicFile;
  private final Path encryptionFile;
  private final Consumer<String> progress;

  public KeyFiles(Path folder, Consumer<String> progress) {
    this.privateFile = folder.resolve("oauth-private.key");
    this.publicFile = folder.resolve("oauth-public.key");
    this.encryptionFile = folder.resolve("oauth-encryption.key");
    this.progress = progress;
  }

  public KeyPair signingKey(Optional<Secret> passphrase) {
    // Another node may be making both right now, and it writes the private key first.
    boolean hasPublic = Files.exists(publicFile);
    if (isMissing(privateFile)) {
      if (hasPublic) {
        throw new SetupProblem(
            privateFile
                + " is missing though its public key is there: restore it, or delete "
                + publicFile
                + " to get a new pair.");
      }
      progress.accept("Making a signing key (RSA " + NEW_BITS + ") in " + privateFile);
      create(privateFile, Pem.write("PRIVATE KEY", generate().getEncoded()));
    }
    RSAPrivateCrtKey key = readPrivate(passphrase);
    PublicKey publicKey = publicHalfOf(key);
    if (!hasPublic) {
      create(publicFile, Pem.write("PUBLIC KEY", publicKey.getEncoded()));
    }
    if (!readPublic().equals(publicKey)) {
      throw new SetupProblem(
          publicFile
              + " does not match the private key: delete it, and the next start writes it anew.");
    }
    return new KeyPair(publicKey, key);
  }

  public Path privateFile() {
    return privateFile;
  }

  public Path encryptionFile() {
    return encryptionFile;
  }

  public EncryptionKey encryptionKey() {
    if (isMissing(encryptionFile)) {
      progress.accept("Making an encryption key in " + encryptionFile);
      create(encryptionFile, EncryptionKey.randomText());
    }
    return EncryptionKey.parse(read(encryptionFile))
        .orElseThrow(
            () ->
                new SetupProblem(
                    encryptionFile
                        + " does not hold 32 random bytes in Base64: restore it from a backup."));
  }

  /** The encryption key as the PHP server used it: the file's bytes, untrimmed. */
  public byte[] phpPassword() {
    try {
      return Files.readAllBytes(encryptionFile);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Stops at a key that was saved under nearly its name, which a new one would silently hide. */
  private static boolean isMissing(Path file) {
    if (Files.exists(file)) {
      return false;
    }
    String name = file.toFile().getName();
    String[] neighbours = file.resolveSibling(".").toFile().list();
    for (String other : neighbours == null ? List.<String>of() : List.of(neighbours)) {
      if (!other.equals(name)
          && (other.equalsIgnoreCase(name) || other.equalsIgnoreCase(name + ".txt"))) {
        throw new SetupProblem(
            "%s is not read under that name: rename it to %s, or move it away to get a new key."
                .formatted(file.resolveSibling(other), name));
      }
    }
    return true;
  }

  private RSAPrivateCrtKey readPrivate(Optional<Secret> passphrase) {
    RSAPrivateCrtKey key;
    try {
      key = Pem.readPrivate(read(privateFile), passphrase);
    } catch (Pem.Unusable e) {
      throw new SetupProblem(privateFile + " " + e.getMessage() + ".", e);
    }
    int bits = key.getModulus().bitLength();
    if (bits < MIN_BITS) {
      throw new SetupProblem(
          "%s has only %s bits, and %s are the least: make a new one with 'openssl genrsa -out oauth-private.key %s'."
              .formatted(privateFile, bits, MIN_BITS, NEW_BITS));
    }
    return key;
  }

  private RSAPublicKey readPublic() {
    try {
      return Pem.readPublic(read(publicFile));
    } catch (Pem.Unusable e) {
      throw new SetupProblem(publicFile + " " + e.getMessage() + ".", e);
    }
  }

  private static PrivateKey generate() {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      generator.initialize(NEW_BITS);
      return generator.generateKeyPair().getPrivate();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has RSA", e);
    }
  }

  private static PublicKey publicHalfOf(RSAPrivateCrtKey key) {
    try {
      return KeyFactory.getInstance("RSA")
          .generatePublic(new RSAPublicKeySpec(key.getModulus(), key.getPublicExponent()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has RSA", e);
    }
  }

  private static String read(Path file) {
    try {
      return TextFiles.read(file);
    } catch (IOException e) {
      throw new SetupProblem(file + " cannot be read (" + PrivateFiles.reason(e) + ").", e);
    }
  }

  private static void create(Path file, String text) {
    try {
      PrivateFiles.createIfMissing(file, text);
    } catch (IOException e) {
      throw new SetupProblem(
          file
              + " cannot be written ("
              + PrivateFiles.reason(e)
              + "): choose another folder with OAUTH_KEYS_DIR.",
          e);
    }
  }
}
