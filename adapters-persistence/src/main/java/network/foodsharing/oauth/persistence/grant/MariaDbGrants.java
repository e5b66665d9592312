package network.foodsharing.oauth.persistence.grant;

import java.util.Optional;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;

/** Grants in {@code oidc_grant}, one row each. */
public final class MariaDbGrants implements Grants {
  private static final String INSERT = "INSERT INTO oidc_grant SET " + GrantRows.ALL;
  private static final String ADVANCE =
      "UPDATE oidc_grant SET "
          + GrantRows.PROGRESS
          + "WHERE id = :id AND generation = :generation - 1 AND ending IS NULL";
  private static final String END =
      "UPDATE oidc_grant SET ending = :ending WHERE id = :id AND ending IS NULL";

  private final Database database;

  public MariaDbGrants(Database database) {
    this.database = database;
  }

  @Override
  public Optional<Grant> find(GrantId id) {
    return database.get(
        handle ->
            handle
                .createQuery("SELECT * FROM oidc_grant WHERE id = :id")
                .bind("id", Row.bytesOf(id.value()))
                .map(Row.as(GrantRows::read))
                .findOne());
  }

  @Override
  public void add(Grant grant) {
    database.run(handle -> GrantRows.bindAll(handle.createUpdate(INSERT), grant).execute());
  }

  @Override
  public boolean advance(Grant next) {
    return database.get(
        handle -> GrantRows.bindProgress(handle.createUpdate(ADVANCE), next).execute() == 1);
  }

  @Override
  public void end(Grant ended) {
    database.run(
        handle ->
            handle
                .createUpdate(END)
                .bind("id", Row.bytesOf(ended.id().value()))
                .bind("ending", ended.ending().orElseThrow().name())
                .execute());
  }
}
