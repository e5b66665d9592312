package network.foodsharing.oauth.persistence.client;

import java.util.List;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.registration.ClientEndings;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.persistence.database.Columns;
import network.foodsharing.oauth.persistence.database.Database;

/** The marks in {@code oidc_client} on what is left to do after a deactivation or deletion. */
public final class MariaDbClientEndings implements ClientEndings {
  private static final Columns<Client> CLIENT = ClientRows.COLUMNS;
  private static final String PENDING =
      "SELECT "
          + CLIENT.sql()
          + ", deleted FROM oidc_client c WHERE deleted OR NOT switched_at <=> ended_through";
  private static final String FINISH =
      "UPDATE oidc_client SET ended_through = switched_at WHERE id = ? AND switched_at = ?";

  private final Database database;

  public MariaDbClientEndings(Database database) {
    this.database = database;
  }

  @Override
  public List<Pending> pending() {
    return database.get(
        handle ->
            handle
                .createQuery(PENDING)
                .map(
                    (result, context) ->
                        new Pending(CLIENT.read(result), result.getBoolean(CLIENT.count() + 1)))
                .list());
  }

  @Override
  public boolean delete(Client deleted, HistoryEntry entry) {
    return database.inTransaction(
        handle ->
            MariaDbRegistrations.replace(handle, deleted, entry)
                && handle.execute(
                        "UPDATE oidc_client SET deleted = TRUE WHERE id = ?", deleted.id().value())
                    == 1);
  }

  @Override
  public void finish(Client client) {
    database.run(
        handle ->
            handle.execute(FINISH, client.id().value(), client.revision().epoch().toEpochMilli()));
  }

  @Override
  public void purge(Client deleted, int batches) {
    // Another node may finish first, and a namesake may then have taken the id.
    String same = "deleted AND switched_at = " + deleted.revision().epoch().toEpochMilli();
    ClientPurge purge = new ClientPurge(database, deleted.id(), same);
    for (int batch = 0; batch < batches; batch++) {
      if (purge.some()) {
        database.run(
            handle ->
                handle.execute(
                    "DELETE FROM oidc_client WHERE id = ? AND " + same, deleted.id().value()));
        return;
      }
    }
  }
}
