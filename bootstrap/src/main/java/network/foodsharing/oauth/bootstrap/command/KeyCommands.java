package network.foodsharing.oauth.bootstrap.command;

import static java.util.stream.Collectors.joining;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.keys.KeyRing;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.bootstrap.startup.Databases;
import network.foodsharing.oauth.domain.key.PublishedKeys;
import network.foodsharing.oauth.domain.key.RotatingKeys;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.key.EncryptionKeyRecord;
import network.foodsharing.oauth.persistence.key.MariaDbPublishedKeys;
import network.foodsharing.oauth.persistence.key.MariaDbRotatingKeys;

/** The commands for a key that has leaked or is lost. */
final class KeyCommands {
  private KeyCommands() {}

  static void retire(Invocation call) {
    Database database = Database.direct(call.migratedDatabases().own());
    PublishedKeys rsa = new MariaDbPublishedKeys(database);
    RotatingKeys rotating = new MariaDbRotatingKeys(database);
    String id = call.arguments().get(0).strip();
    String sequel;
    if (rsa.retire(id)) {
      sequel =
          "If a server still signs with it, that server answers 503 until it is restarted with a new one.";
    } else if (rotating.retire(id)) {
      sequel = "If it was signing or about to, the servers make another by themselves.";
    } else {
      throw new SetupProblem(
          "No key has that id. The known ones are: "
              + Stream.concat(
                      rsa.all().stream().map(key -> label(key.id(), key.retired())),
                      rotating.all().stream().map(key -> label(key.id(), key.retired())))
                  .collect(joining(", "))
              + ".");
    }
    // After this long, no node goes by what it knew before.
    Uninterruptibles.sleepUninterruptibly(KeyRing.FRESHNESS);
    call.out().accept("The key is retired. " + sequel);
  }

  static void forgetEncryptionKey(Invocation call) {
    Databases databases = call.migratedDatabases();
    Database database = Database.direct(databases.own());
    new MariaDbRotatingKeys(database).forgetPrivateKeys();
    new EncryptionKeyRecord(database).forget();
    call.out()
        .accept(
            "The next start on "
                + databases.whereabouts()
                + " takes the encryption key that it finds, or makes one.");
  }

  private static String label(String id, boolean retired) {
    return retired ? id + " (retired)" : id;
  }
}
