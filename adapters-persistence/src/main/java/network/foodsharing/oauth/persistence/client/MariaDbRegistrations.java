package network.foodsharing.oauth.persistence.client;

import java.util.List;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.domain.registration.Registrations;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;
import org.jdbi.v3.core.Handle;

/** Writes {@code oidc_client} and {@code oidc_client_history} together. */
public final class MariaDbRegistrations implements Registrations {
  private static final String INSERT =
      "INSERT INTO oidc_client SET id = :id, folded_id = LOWER(:id), created_at = :createdAt, "
          + ClientRows.ASSIGNMENTS;
  private static final String UPDATE =
      "UPDATE oidc_client SET "
          + ClientRows.ASSIGNMENTS
          + "WHERE id = :id AND created_at = :createdAt AND revision = :revision - 1";
  private static final String DELETED =
      "SELECT DISTINCT client_id FROM oidc_client_history WHERE client_id NOT IN (SELECT id FROM oidc_client WHERE NOT deleted) ORDER BY client_id";

  private final Database database;

  public MariaDbRegistrations(Database database) {
    this.database = database;
  }

  @Override
  public boolean add(Client client, HistoryEntry entry) {
    return database.insert(
        handle ->
            handle.useTransaction(
                transaction -> write(transaction, INSERT, client, ClientRows.Kept.NOTHING, entry)));
  }

  @Override
  public boolean replace(Client client, HistoryEntry entry) {
    return database.inTransaction(handle -> replace(handle, client, entry));
  }

  static boolean replace(Handle handle, Client client, HistoryEntry entry) {
    ApiRows.lockCallers(handle, client, entry);
    ClientRows.Kept kept =
        handle
            .select(
                "SELECT c.*, c.settings, c.more_grant_types FROM oidc_client c WHERE id = ?",
                client.id().value())
            .map(Row.as(ClientRows.Kept::in))
            .findOne()
            .orElse(ClientRows.Kept.NOTHING);
    return write(handle, UPDATE, client, kept, entry);
  }

  @Override
  public void remove(ClientId id, HistoryEntry entry) {
    ClientPurge purge = new ClientPurge(database, id, "TRUE");
    boolean gone = false;
    while (!gone) {
      gone = purge.some();
    }
    database.inTransaction(
        handle ->
            recordIf(
                handle.execute("DELETE FROM oidc_client WHERE id = ?", id.value()) == 1,
                handle,
                entry));
  }

  @Override
  public List<HistoryEntry> historyOf(ClientId id) {
    return database.get(
        handle ->
            handle
                .select(
                    "SELECT * FROM oidc_client_history WHERE client_id = ? ORDER BY id DESC",
                    id.value())
                .map(Row.as(HistoryRows::read))
                .list());
  }

  @Override
  public List<ClientId> deleted() {
    return database.get(
        handle -> handle.createQuery(DELETED).mapTo(String.class).map(ClientId::new).list());
  }

  @Override
  public void convertSecret(ClientId id, PasswordHash hash, Digest digest) {
    String sql =
        """
        UPDATE oidc_client SET secret = IF(secret = :hash, :digest, secret),
          previous_secret = IF(previous_secret = :hash, :digest, previous_secret)
        WHERE id = :id
        """;
    database.run(
        handle ->
            handle
                .createUpdate(sql)
                .bind("id", id.value())
                .bind("hash", hash.encoded())
                .bind("digest", digest.hex())
                .execute());
  }

  private static boolean write(
      Handle handle, String sql, Client client, ClientRows.Kept kept, HistoryEntry entry) {
    int rows =
        ClientRows.bind(handle.createUpdate(sql), client, kept)
            .bind("createdAt", client.revision().createdAt().toEpochMilli())
            .execute();
    if (rows == 1) {
      ApiRows.follow(handle, client, entry);
    }
    return recordIf(rows == 1, handle, entry);
  }

  private static boolean recordIf(boolean written, Handle handle, HistoryEntry entry) {
    if (written) {
      HistoryRows.insert(handle, entry);
    }
    return written;
  }
}
