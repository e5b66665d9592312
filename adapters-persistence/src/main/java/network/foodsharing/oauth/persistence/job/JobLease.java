package network.foodsharing.oauth.persistence.job;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.secret.RandomHex;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Row;
import org.jdbi.v3.core.statement.SqlStatement;

/**
 * One node's access to a job's row in {@code oidc_job}. Each step is one conditional write, which
 * holds on Galera too. All times are the database's, and are compared without their sign, so that a
 * clock which was set back stops no job.
 */
public final class JobLease {
  /**
   * How the job stands in the cluster.
   *
   * @param sinceLastPass counted from the beginning of the last pass that was finished
   * @param lastSuccess the end of that pass, or the epoch
   */
  public record State(boolean heldByAnother, Duration sinceLastPass, Instant lastSuccess) {}

  private static final String NOW =
      "(TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)";
  private static final String HELD_BY_ANOTHER =
      "(holder IS NOT NULL AND holder <> :holder AND ABS(" + NOW + " - renewed_at) < :term)";
  private static final String SINCE_LAST_PASS = "ABS(" + NOW + " - success_began_at)";
  private static final String STATE =
      "SELECT %s AS held, %s AS since, success_ended_at FROM oidc_job WHERE name = :name"
          .formatted(HELD_BY_ANOTHER, SINCE_LAST_PASS);
  private static final String TAKE =
      """
      UPDATE oidc_job SET holder = :holder, taken_at = %1$s, renewed_at = %1$s
      WHERE name = :name AND NOT %2$s AND %3$s >= :rest
      """
          .formatted(NOW, HELD_BY_ANOTHER, SINCE_LAST_PASS);

  private final Database database;
  private final String name;
  private final Duration term;
  private final byte[] holder = Row.bytesOf(RandomHex.ofBytes(16));

  /** {@code term} is how long a lease lasts after its last renewal. */
  public JobLease(Database database, String name, Duration term) {
    this.database = database;
    this.name = name;
    this.term = term;
  }

  public Duration term() {
    return term;
  }

  /** Adds the job's row if there is none yet. */
  public State state() {
    return read()
        .or(
            () -> {
              database.insert(
                  handle -> handle.execute("INSERT IGNORE INTO oidc_job SET name = ?", name));
              return read();
            })
        .orElseThrow();
  }

  /** Fails if another node holds it, or a finished pass began less than {@code rest} ago. */
  public boolean take(Duration rest) {
    return database.get(
        handle -> withTerm(handle.createUpdate(TAKE)).bind("rest", rest.toMillis()).execute() == 1);
  }

  /** Fails if another node has taken it meanwhile. */
  public boolean renew() {
    return updateIfHeld("renewed_at = " + NOW);
  }

  /** Gives it back, and records a success. */
  public void finish() {
    updateIfHeld("holder = NULL, success_began_at = taken_at, success_ended_at = " + NOW);
  }

  public void release() {
    updateIfHeld("holder = NULL");
  }

  private Optional<State> read() {
    return database.get(
        handle ->
            withTerm(handle.createQuery(STATE))
                .map(
                    Row.as(
                        row ->
                            new State(
                                row.flag("held"),
                                Duration.ofMillis(row.number("since")),
                                row.time("success_ended_at"))))
                .findOne());
  }

  private boolean updateIfHeld(String assignments) {
    String sql = "UPDATE oidc_job SET " + assignments + " WHERE name = ? AND holder = ?";
    return database.get(handle -> handle.execute(sql, name, holder) == 1);
  }

  private <S extends SqlStatement<S>> S withTerm(S statement) {
    return statement.bind("name", name).bind("holder", holder).bind("term", term.toMillis());
  }
}
