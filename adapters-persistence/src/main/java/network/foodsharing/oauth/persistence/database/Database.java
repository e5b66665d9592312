package network.foodsharing.oauth.persistence.database;

import io.dropwizard.core.setup.Environment;
import io.dropwizard.jdbi3.JdbiFactory;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.application.port.Unavailable;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementExceptions;

/** Runs the repositories' statements, and tells a passing fault from a mistake of ours. */
public final class Database {
  private static final int ATTEMPTS = 5;
  private static final String ROLLED_BACK = "40001";
  private static final int DUPLICATE_KEY = 1062;

  /** SQLSTATE classes for bad data, a broken constraint and bad SQL. Waiting mends none of them. */
  private static final Set<String> MISTAKES = Set.of("22", "23", "42");

  /**
   * Errors in those classes that do pass: a table or grant is away, or a client was just deleted.
   */
  private static final Set<Integer> PASSING = Set.of(1142, 1146, 1452);

  private final Jdbi jdbi;

  private Database(Jdbi jdbi) {
    // By default JDBI puts the bound values into its messages, and so into the log.
    jdbi.getConfig(StatementExceptions.class)
        .setMessageRendering(StatementExceptions.MessageRendering.NONE);
    this.jdbi = jdbi;
  }

  /** With a pool, metrics and a health check that live as long as the server. */
  public static Database pooled(
      DatabaseAddress address, int size, String name, Environment environment) {
    return new Database(new JdbiFactory().build(environment, address.pool(size), name));
  }

  /** With a new connection for each piece of work, for commands and checks at the start. */
  public static Database direct(DatabaseAddress address) {
    return new Database(Jdbi.create(address::connect));
  }

  /** The work holds one write or one transaction at most, since it is repeated after a deadlock. */
  public <T> T get(Function<Handle, T> work) {
    for (int attempt = 1; ; attempt++) {
      try {
        return jdbi.withHandle(work::apply);
      } catch (ConnectionException e) {
        throw e.getCause() instanceof SetupProblem problem
            ? problem
            : new Unavailable("The database cannot be reached", e);
      } catch (JdbiException e) {
        String state =
            cause(e)
                .map(sql -> Objects.requireNonNullElse(sql.getSQLState(), "HY000"))
                .orElseThrow(() -> e);
        if (MISTAKES.stream().anyMatch(state::startsWith)
            && !PASSING.contains(cause(e).orElseThrow().getErrorCode())) {
          throw e;
        }
        if (!state.equals(ROLLED_BACK) || attempt == ATTEMPTS) {
          throw new Unavailable(
              "The database failed with SQLSTATE "
                  + state
                  + ", error "
                  + cause(e).orElseThrow().getErrorCode(),
              e);
        }
      }
    }
  }

  public <T> T inTransaction(Function<Handle, T> work) {
    return get(handle -> handle.inTransaction(work::apply));
  }

  public void run(Consumer<Handle> work) {
    get(
        handle -> {
          work.accept(handle);
          return true;
        });
  }

  /** Returns false if a unique key is taken. */
  public boolean insert(Consumer<Handle> work) {
    try {
      run(work);
      return true;
    } catch (JdbiException e) {
      if (cause(e).filter(sql -> sql.getErrorCode() == DUPLICATE_KEY).isPresent()) {
        return false;
      }
      throw e;
    }
  }

  public void runScript(String sql) {
    run(
        handle ->
            handle.useTransaction(
                transaction -> transaction.createScript(sql).executeAsSeparateStatements()));
  }

  /** The names of a table's columns, in lower case; none if it is missing or hidden from us. */
  public Set<String> columnsOf(String table) {
    return get(
        handle ->
            handle
                .createQuery(
                    """
        SELECT LOWER(column_name) FROM information_schema.columns
        WHERE table_schema = DATABASE() AND table_name = :table
        """)
                .bind("table", table)
                .mapTo(String.class)
                .set());
  }

  private static Optional<SQLException> cause(Throwable fault) {
    return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
        .filter(SQLException.class::isInstance)
        .map(SQLException.class::cast)
        .findFirst();
  }
}
