package network.foodsharing.oauth.bootstrap.startup;

import java.nio.file.Files;
import java.security.KeyPair;
import java.util.function.Consumer;
import network.foodsharing.oauth.application.port.LegacyTokens;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.key.EncryptionKeyRecord;
import network.foodsharing.oauth.persistence.key.MariaDbPublishedKeys;
import network.foodsharing.oauth.persistence.keyfile.EncryptionKey;
import network.foodsharing.oauth.persistence.keyfile.KeyFiles;
import network.foodsharing.oauth.persistence.password.DefuseTokens;
import network.foodsharing.oauth.rest.jose.RsaSigner;

/** The keys that this node runs with, checked against what the database knows. */
public record KeyMaterial(RsaSigner signer, EncryptionKey encryption, LegacyTokens legacyTokens) {
  public static KeyMaterial load(
      Settings.Keys settings, Database database, Consumer<String> progress) {
    KeyFiles files = new KeyFiles(settings.folder(), progress);
    EncryptionKeyRecord record = new EncryptionKeyRecord(database);
    if (record.exists() && !Files.exists(files.encryptionFile())) {
      throw wrongKey(files, "is missing, and this database was used with one");
    }
    KeyPair pair = files.signingKey(settings.passphrase());
    EncryptionKey encryption = files.encryptionKey();
    if (!record.claim(encryption)) {
      throw wrongKey(files, "is not the key that this database was used with");
    }
    if (new MariaDbPublishedKeys(database)
        .all().stream().anyMatch(key -> key.retired() && key.key().equals(pair.getPublic()))) {
      throw new SetupProblem(
          files.privateFile()
              + " has been retired: delete it and the public key, and the next start makes a new pair.");
    }
    return new KeyMaterial(
        settings.nativeSigning() ? RsaSigner.preferringNative(pair) : RsaSigner.onJdk(pair),
        encryption,
        new DefuseTokens(files.phpPassword()));
  }

  private static SetupProblem wrongKey(KeyFiles files, String fault) {
    return new SetupProblem(
        files.encryptionFile()
            + " "
            + fault
            + ": restore that file, or run the command forget-encryption-key, which voids all refresh tokens.");
  }
}
