package network.foodsharing.oauth.persistence.client;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;

/** Reads clients from {@code oidc_client}. */
public final class MariaDbClients implements Clients {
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
  public Optional<Client> findInAnyCase(ClientId id) {
    return database.get(
        handle ->
            handle
                .select("SELECT * FROM oidc_client WHERE folded_id = LOWER(?)", id.value())
                .map(Row.as(ClientRows::read))
                .findOne());
  }
}
