package network.foodsharing.oauth.persistence.machine;

import network.foodsharing.oauth.domain.machine.MachineToken;
import network.foodsharing.oauth.domain.machine.Revocations;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;

/** Revocations in {@code oidc_revoked_token}. */
public final class MariaDbRevocations implements Revocations {
  /** It also ignores a client that has just been deleted, whose tokens have ended anyway. */
  private static final String INSERT =
      "INSERT IGNORE INTO oidc_revoked_token (id, client_id, expires_at) VALUES (?, ?, ?)";

  private final Database database;

  public MariaDbRevocations(Database database) {
    this.database = database;
  }

  @Override
  public boolean add(MachineToken token) {
    return database.get(
        handle ->
            handle.execute(
                    INSERT,
                    Row.bytesOf(token.id()),
                    token.client().value(),
                    token.expiresAt().toEpochMilli())
                == 1);
  }

  @Override
  public boolean include(MachineToken token) {
    return database.get(
        handle ->
            handle
                .createQuery("SELECT 1 FROM oidc_revoked_token WHERE id = ?")
                .bind(0, Row.bytesOf(token.id()))
                .mapTo(Integer.class)
                .findOne()
                .isPresent());
  }
}
