package network.foodsharing.oauth.persistence.database;

import com.codahale.metrics.health.HealthCheck;
import io.dropwizard.core.setup.Environment;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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

  private final Jdbi jdbi;

  private final Supplier<PoolUsage> usage;

  private Database(Jdbi jdbi, Supplier<PoolUsage> usage) {
    this.usage = usage;
    // By default JDBI puts the bound values into its messages, and so into the log.
    jdbi.getConfig(StatementExceptions.class)
        .setMessageRendering(StatementExceptions.MessageRendering.NONE);
    this.jdbi = jdbi;
  }

  /** With a pool and a health check that live as long as the server. */
  public static Database pooled(
      DatabaseAddress address, int size, String name, Environment environment) {
    Pool pool = new Pool(address, size, name);
    environment.lifecycle().manage(pool);
    Database database = new Database(Jdbi.create(pool::borrow), pool::usage);
    environment
        .healthChecks()
        .register(
            name,
            new HealthCheck() {
              @Override
              protected Result check() {
                return database.answers()
                    ? Result.healthy()
                    : Result.unhealthy("It does not answer");
              }
            });
    return database;
  }

  /** With a new connection for each piece of work, for commands and checks at the start. */
  public static Database direct(DatabaseAddress address) {
    return new Database(Jdbi.create(address::connect), () -> PoolUsage.NONE);
  }

  /** Whether a causal read succeeds. Galera refuses it on a node that is cut off or catching up. */
  public boolean answers() {
    try {
      return get(handle -> handle.createQuery("SELECT 1").mapTo(Integer.class).one() == 1);
    } catch (Unavailable e) {
      return false;
    }
  }

  public PoolUsage usage() {
    return usage.get();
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
        SqlFailure failure = SqlFailure.of(e).filter(SqlFailure::passes).orElseThrow(() -> e);
        if (!failure.wasRolledBack() || attempt == ATTEMPTS) {
          throw new Unavailable("The database failed with " + failure, e);
        }
      }
    }
  }

  /** Builds a value from the current row. */
  public interface Mapper<T> {
    T map(ResultSet result) throws SQLException;
  }

  /** For a long statement that is used once, which neither JDBI nor the server should cache. */
  public <T> List<T> list(String sql, Mapper<T> mapper) {
    return get(
        handle -> {
          try (Statement statement = handle.getConnection().createStatement();
              ResultSet result = statement.executeQuery(sql)) {
            List<T> values = new ArrayList<>();
            while (result.next()) {
              values.add(mapper.map(result));
            }
            return values;
          } catch (SQLException e) {
            throw new JdbiException("A plain statement failed", e) {};
          }
        });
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
      if (SqlFailure.of(e).filter(SqlFailure::isDuplicateKey).isPresent()) {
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
}
