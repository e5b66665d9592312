package network.foodsharing.oauth.persistence.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import liquibase.Scope;
import liquibase.UpdateSummaryEnum;
import liquibase.command.CommandScope;
import liquibase.command.core.UpdateCommandStep;
import liquibase.command.core.helpers.DbUrlConnectionArgumentsCommandStep;
import liquibase.command.core.helpers.ShowSummaryArgument;
import liquibase.database.DatabaseFactory;
import liquibase.database.jvm.JdbcConnection;
import liquibase.exception.LockException;
import liquibase.lockservice.LockServiceFactory;
import liquibase.ui.LoggerUIService;
import network.foodsharing.oauth.application.port.SetupProblem;

/** Brings our tables up to date with Liquibase. It never touches the platform's. */
public final class Migrations {
  private static final String CHANGELOG = "db/changelog.sql";
  private static final String HISTORY = "oidc_changelog";
  private static final Pattern CHANGESET =
      Pattern.compile("^--changeset oauth:(\\S+)", Pattern.MULTILINE);

  private final DatabaseAddress address;

  public Migrations(DatabaseAddress address) {
    this.address = address;
  }

  /**
   * How many changesets are still to run. It only reads, and spares the start loading Liquibase.
   */
  public long pending() {
    Database database = Database.direct(address);
    Set<String> done =
        database.columnsOf(HISTORY).isEmpty()
            ? Set.of()
            : database.get(
                handle ->
                    handle.createQuery("SELECT id FROM " + HISTORY).mapTo(String.class).set());
    return CHANGESET
        .matcher(Scripts.read(Migrations.class, "/" + CHANGELOG))
        .results()
        .filter(found -> !done.contains(found.group(1)))
        .count();
  }

  /** {@code unlock} first drops the lock of a migration that was killed. */
  public void run(boolean unlock) {
    Map<String, Object> settings =
        Map.of(
            "liquibase.analytics.enabled",
            false,
            "liquibase.changelogLockWaitTimeInMinutes",
            1L,
            "liquibase.changelogLockPollRate",
            1L,
            Scope.Attr.ui.name(),
            new LoggerUIService());
    try (Connection connection = address.connect()) {
      Scope.child(settings, () -> update(connection, unlock));
    } catch (SetupProblem e) {
      throw e;
    } catch (Exception e) {
      throw new SetupProblem(explain(e), e);
    }
  }

  private static void update(Connection connection, boolean unlock) throws Exception {
    liquibase.database.Database database =
        DatabaseFactory.getInstance()
            .findCorrectDatabaseImplementation(new JdbcConnection(connection));
    database.setDatabaseChangeLogTableName(HISTORY);
    database.setDatabaseChangeLogLockTableName(HISTORY + "_lock");
    if (unlock) {
      LockServiceFactory.getInstance().getLockService(database).forceReleaseLock();
    }
    new CommandScope(UpdateCommandStep.COMMAND_NAME)
        .addArgumentValue(DbUrlConnectionArgumentsCommandStep.DATABASE_ARG, database)
        .addArgumentValue(UpdateCommandStep.CHANGELOG_FILE_ARG, CHANGELOG)
        .addArgumentValue(ShowSummaryArgument.SHOW_SUMMARY, UpdateSummaryEnum.OFF)
        .execute();
  }

  private String explain(Throwable fault) {
    List<Throwable> chain = Stream.iterate(fault, Objects::nonNull, Throwable::getCause).toList();
    if (chain.stream().anyMatch(LockException.class::isInstance)
        && chain.stream().noneMatch(SQLException.class::isInstance)) {
      return "Another migration holds the lock on "
          + address
          + ": if none is running, repeat db-migrate with --unlock.";
    }
    String cause = String.valueOf(chain.get(chain.size() - 1).getMessage());
    return "The migration of " + address + " failed: " + cause.replaceAll("\\s+", " ");
  }
}
