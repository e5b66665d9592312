package network.foodsharing.oauth.persistence.client;

import network.foodsharing.oauth.domain.brake.SweptRevisions;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.persistence.database.Database;

/** The column {@code swept_revision} of {@code oidc_client}. */
public final class MariaDbSweptRevisions implements SweptRevisions {
  private static final String SAME = " WHERE id = ? AND created_at = ?";

  private final Database database;

  public MariaDbSweptRevisions(Database database) {
    this.database = database;
  }

  @Override
  public int of(Client client) {
    return database
        .get(
            handle ->
                handle
                    .select(
                        "SELECT swept_revision FROM oidc_client" + SAME,
                        client.id().value(),
                        client.revision().createdAt().toEpochMilli())
                    .mapTo(Integer.class)
                    .findOne())
        .orElse(client.revision().number());
  }

  @Override
  public void record(Client client) {
    database.run(
        handle ->
            handle.execute(
                "UPDATE oidc_client SET swept_revision = GREATEST(swept_revision, ?)" + SAME,
                client.revision().number(),
                client.id().value(),
                client.revision().createdAt().toEpochMilli()));
  }
}
