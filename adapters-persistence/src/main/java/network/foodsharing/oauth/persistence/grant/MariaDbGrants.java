package network.foodsharing.oauth.persistence.grant;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.grant.ClientUsage;
import network.foodsharing.oauth.domain.grant.EndedGrant;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.grant.OpenGrant;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.persistence.database.Columns;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;

/** Grants in {@code oidc_grant}, one row each. */
public final class MariaDbGrants implements Grants {
  private static final String SELECT = "SELECT " + GrantRows.COLUMNS.sql() + " FROM oidc_grant g ";
  private static final String INSERT = "INSERT INTO oidc_grant SET " + GrantRows.ALL;

  /**
   * The client is looked at once the row is ours, so a write that has waited meets a deactivation.
   */
  private static final String ADVANCE =
      "UPDATE oidc_grant g SET "
          + GrantRows.PROGRESS
          + "WHERE id = :id AND generation = :generation - 1 AND ending IS NULL AND (SELECT "
          + GrantRows.NOT_VOID
          + " FROM oidc_client c WHERE c.id = g.client_id)";

  private static final Columns<OpenGrant> OPEN =
      Columns.of(
          "g",
          "id client_id member_id password_stamp group_names",
          row ->
              new OpenGrant(
                  new GrantId(row.hex("id")),
                  new ClientId(row.text("client_id")),
                  new MemberId(row.number("member_id")),
                  row.digest("password_stamp"),
                  GrantRows.groups(row)));
  private static final String AFTER =
      "SELECT "
          + OPEN.sql()
          + """
       FROM oidc_grant g FORCE INDEX (by_member)
      WHERE (member_id > :member OR (member_id = :member AND id > :id)) AND %s
      ORDER BY member_id, id LIMIT :limit
      """
              .formatted(GrantRows.OPEN);
  private static final String USAGE =
      """
      SET STATEMENT max_statement_time = 2.4 FOR
      SELECT g.client_id, MAX(g.last_used_at) AS last_use,
        COUNT(DISTINCT IF(%s, g.member_id, NULL)) AS members
      FROM oidc_grant g JOIN oidc_client c ON c.id = g.client_id
      WHERE g.generation > 0 %s GROUP BY g.client_id
      """;

  private final Database database;

  public MariaDbGrants(Database database) {
    this.database = database;
  }

  @Override
  public Optional<Grant> find(GrantId id) {
    return database.get(
        handle ->
            handle
                .createQuery(SELECT + "WHERE id = :id")
                .bind("id", Row.bytesOf(id.value()))
                .map(GrantRows.COLUMNS.mapper())
                .findOne());
  }

  @Override
  public List<Grant> of(MemberId member) {
    return database.get(
        handle ->
            handle
                .select(SELECT + "WHERE member_id = ? AND " + GrantRows.OPEN, member.value())
                .map(GrantRows.COLUMNS.mapper())
                .list());
  }

  @Override
  public List<GrantId> someOf(ClientId client, int limit) {
    return database.get(
        handle ->
            handle
                .select(
                    "SELECT id FROM oidc_grant g WHERE client_id = ? AND "
                        + GrantRows.OPEN
                        + " LIMIT ?",
                    client.value(),
                    limit)
                .map(Row.as(row -> new GrantId(row.hex("id"))))
                .list());
  }

  @Override
  public List<OpenGrant> after(Optional<OpenGrant> last, int limit) {
    return database.get(
        handle ->
            handle
                .createQuery(AFTER)
                .bind("member", last.map(grant -> grant.member().value()).orElse(0L))
                .bind("id", Row.bytesOf(last.map(grant -> grant.id().value()).orElse("")))
                .bind("limit", limit)
                .map(OPEN.mapper())
                .list());
  }

  @Override
  public Map<ClientId, ClientUsage> usage(Instant now) {
    return usage(handle -> handle.createQuery(USAGE.formatted(GrantRows.LIVE, "")), now);
  }

  @Override
  public ClientUsage usageOf(ClientId client, Instant now) {
    return usage(
            handle ->
                handle
                    .createQuery(USAGE.formatted(GrantRows.LIVE, "AND g.client_id = :client"))
                    .bind("client", client.value()),
            now)
        .getOrDefault(client, ClientUsage.NONE);
  }

  private Map<ClientId, ClientUsage> usage(Function<Handle, Query> query, Instant now) {
    return database.get(
        handle ->
            query
                .apply(handle)
                .bind("now", now.toEpochMilli())
                .bind("watchedSince", Grant.watchedSince(now).toEpochMilli())
                .map(
                    Row.as(
                        row ->
                            Map.entry(
                                new ClientId(row.text("client_id")),
                                new ClientUsage(
                                    row.number("members"), Optional.of(row.time("last_use"))))))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  @Override
  public void add(Grant grant) {
    database.run(handle -> insert(handle, grant));
  }

  /** For a grant that is stored in one transaction with something else. */
  public static void insert(Handle handle, Grant grant) {
    GrantRows.bindAll(handle.createUpdate(INSERT), grant).execute();
  }

  @Override
  public boolean advance(Grant next) {
    return database.get(
        handle -> GrantRows.bindProgress(handle.createUpdate(ADVANCE), next).execute() == 1);
  }

  @Override
  public List<EndedGrant> end(List<GrantId> ids, Function<Grant, EndedGrant> ending) {
    return ids.isEmpty()
        ? List.of()
        : database.inTransaction(handle -> GrantEndings.store(handle, ids, ending));
  }
}
