package network.foodsharing.oauth.persistence.database;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Properties;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * Where a database is, and how to log in to it.
 *
 * @param setting the prefix of the variables that hold these values, for messages
 */
public record DatabaseAddress(String url, String user, Secret password, String setting) {
  /**
   * Left to itself, the driver sends a statement's values without waiting for its preparation, as
   * meant for "the one prepared last". At the server's max_prepared_stmt_count that is another
   * statement. Without that, it falls back to plain text, which a bulk insert cannot do.
   */
  static final Map<String, String> DRIVER_OPTIONS =
      Map.of("disablePipeline", "true", "useBulkStmts", "false", "useBulkStmtsForInserts", "false");

  /**
   * Keeps a server's own limit from cutting a member's list of regions short, and makes a Galera
   * node catch up with the cluster before each statement, or fail. That costs nothing on a single
   * server. Builds without Galera do not know the variable, which is error 1193.
   */
  static String sessionSetup(String furtherStatements) {
    return """
      BEGIN NOT ATOMIC
        DECLARE CONTINUE HANDLER FOR 1193 BEGIN END;
        SET SESSION group_concat_max_len = 1048576;
        EXECUTE IMMEDIATE 'SET SESSION wsrep_sync_wait = 15';
        %s
      END
      """
        .formatted(furtherStatements);
  }

  /**
   * One connection outside any pool, and without its time limits. Failure is explained in a
   * sentence.
   */
  public Connection connect() {
    Properties properties = new Properties();
    properties.putAll(DRIVER_OPTIONS);
    properties.setProperty("user", user);
    properties.setProperty("password", password.value());
    properties.setProperty("connectTimeout", "5000");
    try {
      return causal(DriverManager.getConnection(url, properties));
    } catch (SQLException | IllegalArgumentException e) {
      throw new SetupProblem(new ConnectionFailure(this, e).advice(), e);
    }
  }

  private static Connection causal(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sessionSetup(""));
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  /** The URL without its options, which may hold a password. */
  @Override
  public String toString() {
    return url.replaceFirst("\\?.*", "");
  }
}
