package network.foodsharing.oauth.persistence.client;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;

/** Clients in {@code oidc_client}. */
public final class MariaDbClients implements Clients {
  private static final String INSERT =
      "INSERT INTO oidc_client SET id = :id, folded_id = LOWER(:id), created_at = :createdAt, "
          + ClientRows.ASSIGNMENTS;
  private static final String UPDATE =
      "UPDATE oidc_client SET "
          + ClientRows.ASSIGNMENTS
          + "WHERE id = :id AND revision = :revision - 1";

  private final Database database;

  public MariaDbClients(Database database) {
    this.database = database;
  }

  @Override
  public Optional<Client> find(ClientId id) {
    return database.get(
        handle ->
            handle
                .createQuery("SELECT * FROM oidc_client WHERE id = :id")
                .bind("id", id.value())
                .map(Row.as(ClientRows::read))
                .findOne());
  }

  @Override
  public List<Client> all() {
    return database.get(
        handle ->
            handle
                .createQuery("SELECT * FROM oidc_client ORDER BY created_at DESC, id")
                .map(Row.as(ClientRows::read))
                .list());
  }

  @Override
  public boolean add(Client client) {
    return database.insert(
        handle ->
            ClientRows.bind(handle.createUpdate(INSERT), client)
                .bind("createdAt", client.revision().createdAt().toEpochMilli())
                .execute());
  }

  @Override
  public boolean replace(Client client) {
    return database.get(
        handle -> ClientRows.bind(handle.createUpdate(UPDATE), client).execute() == 1);
  }
}
