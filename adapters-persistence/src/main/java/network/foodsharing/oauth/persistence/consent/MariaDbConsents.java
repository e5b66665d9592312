package network.foodsharing.oauth.persistence.consent;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.consent.Consent;
import network.foodsharing.oauth.domain.consent.Consents;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;

/** Consents in {@code oidc_consent}. */
public final class MariaDbConsents implements Consents {
  private static final String KEY = " WHERE member_id = :member AND client_id = :client";
  private static final String SAVE =
      """
      INSERT INTO oidc_consent (member_id, client_id, scopes, since)
      VALUES (:member, :client, :scopes, :since)
      ON DUPLICATE KEY UPDATE scopes = :scopes
      """;

  private final Database database;

  public MariaDbConsents(Database database) {
    this.database = database;
  }

  @Override
  public Optional<Consent> find(MemberId member, ClientId client) {
    return database.get(
        handle ->
            handle
                .createQuery("SELECT * FROM oidc_consent" + KEY)
                .bind("member", member.value())
                .bind("client", client.value())
                .map(Row.as(MariaDbConsents::read))
                .findOne());
  }

  @Override
  public List<Consent> of(MemberId member) {
    return database.get(
        handle ->
            handle
                .select("SELECT * FROM oidc_consent WHERE member_id = ?", member.value())
                .map(Row.as(MariaDbConsents::read))
                .list());
  }

  @Override
  public void save(Consent consent) {
    database.run(
        handle ->
            handle
                .createUpdate(SAVE)
                .bind("member", consent.member().value())
                .bind("client", consent.client().value())
                .bind("scopes", consent.scopes().text())
                .bind("since", consent.since().toEpochMilli())
                .execute());
  }

  @Override
  public void remove(MemberId member, ClientId client) {
    database.run(
        handle ->
            handle
                .createUpdate("DELETE FROM oidc_consent" + KEY)
                .bind("member", member.value())
                .bind("client", client.value())
                .execute());
  }

  private static Consent read(Row row) throws SQLException {
    return new Consent(
        new MemberId(row.number("member_id")),
        new ClientId(row.text("client_id")),
        Scopes.parse(row.text("scopes")),
        row.time("since"));
  }
}
