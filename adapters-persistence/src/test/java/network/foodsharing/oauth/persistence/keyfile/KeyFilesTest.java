package network.foodsharing.oauth.persistence.keyfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyPair;
import java.security.PublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.Optional;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.Secret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyFilesTest {
  @TempDir Path folder;

  @Test
  void theThreeFilesAreMadeOnceAndOnlyForTheirOwner() throws IOException {
    KeyPair made = files().signingKey(Optional.empty());
    Digest fingerprint = files().encryptionKey().fingerprint();

    assertThat(((RSAPublicKey) made.getPublic()).getModulus().bitLength()).isEqualTo(4096);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("oauth-private.key", "oauth-public.key", "oauth-encryption.key");
    for (File file : folder.toFile().listFiles()) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file.toPath())))
          .isEqualTo("rw-------");
    }
    assertThat(files().signingKey(Optional.empty()).getPublic()).isEqualTo(made.getPublic());
    assertThat(files().encryptionKey().fingerprint()).isEqualTo(fingerprint);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pkey",
        "pkey -traditional",
        "pkey -aes256 -passout pass:Möhre",
        "pkey -des3 -passout pass:Möhre",
        "pkey -traditional -aes128 -passout pass:Möhre"
      })
  void everyFormThatOpensslWritesIsRead(String conversion) throws Exception {
    openssl("genrsa -out plain.pem 2048");
    Files.writeString(folder.resolve("pass"), "Möhre\n");
    openssl(
        conversion.replace("pass:Möhre", "file:pass") + " -in plain.pem -out oauth-private.key");
    openssl("rsa -in plain.pem -pubout -out oauth-public.key");
    assertThat(files().signingKey(Optional.of(new Secret("Möhre"))).getPublic())
        .isEqualTo(Pem.readPublic(Files.readString(folder.resolve("oauth-public.key"))));
  }

  @Test
  void filesSavedOnWindowsAreTheSameKeys() throws Exception {
    openssl("genrsa -out oauth-private.key 2048");
    PublicKey key = files().signingKey(Optional.empty()).getPublic();
    Digest fingerprint = files().encryptionKey().fingerprint();
    for (File file : folder.toFile().listFiles()) {
      Files.writeString(
          file.toPath(),
          "\uFEFF" + Files.readString(file.toPath()).replace("\n", " \r\n") + "\r\n");
    }
    assertThat(files().signingKey(Optional.empty()).getPublic()).isEqualTo(key);
    assertThat(files().encryptionKey().fingerprint()).isEqualTo(fingerprint);
  }

  @Test
  void anUnusableKeyIsNamedWithTheWayOut() throws Exception {
    openssl("genrsa -out oauth-private.key 1024");
    assertRefused(Optional.empty(), "oauth-private.key has only 1024 bits");

    openssl("genrsa -aes256 -passout pass:right -out oauth-private.key 2048");
    assertRefused(
        Optional.empty(), "oauth-private.key has a passphrase: set OAUTH_PRIVATE_KEY_PASS");
    assertRefused(
        Optional.of(new Secret("wrong")), "oauth-private.key does not open with the passphrase");

    files().signingKey(Optional.of(new Secret("right")));
    openssl("genrsa -out oauth-private.key 2048");
    assertRefused(Optional.empty(), "oauth-public.key does not match the private key: delete it");

    Files.writeString(folder.resolve("oauth-private.key"), "");
    assertRefused(Optional.empty(), "oauth-private.key is not an RSA private key");

    Files.delete(folder.resolve("oauth-private.key"));
    assertRefused(Optional.empty(), "oauth-private.key is missing though its public key is there");
  }

  @Test
  void aKeySavedUnderNearlyItsNameIsNotReplacedByANewOne() throws IOException {
    Files.createFile(folder.resolve("oauth-private.key.txt"));
    assertRefused(Optional.empty(), "oauth-private.key.txt is not read under that name");

    Files.createFile(folder.resolve("oauth-encryption.KEY"));
    assertThatThrownBy(() -> files().encryptionKey()).isInstanceOf(SetupProblem.class);
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void aShortEncryptionKeyIsRefused() throws IOException {
    Files.writeString(folder.resolve("oauth-encryption.key"), "c2hvcnQ=");
    assertThatThrownBy(() -> files().encryptionKey())
        .isInstanceOf(SetupProblem.class)
        .hasMessageContaining("oauth-encryption.key does not hold 32");
  }

  private KeyFiles files() {
    return new KeyFiles(folder, message -> {});
  }

  private void assertRefused(Optional<Secret> passphrase, String words) {
    assertThatThrownBy(() -> files().signingKey(passphrase))
        .isInstanceOf(SetupProblem.class)
        .hasMessageContaining(words);
  }

  private void openssl(String arguments) throws Exception {
    int status =
        new ProcessBuilder("sh", "-c", "openssl " + arguments)
            .directory(folder.toFile())
            .start()
            .waitFor();
    assumeTrue(status != 127, "openssl is not installed");
    assertThat(status).isZero();
  }
}
