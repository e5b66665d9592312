package network.foodsharing.oauth.persistence.database;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * Where a database is, and how to log in to it.
 *
 * @param setting the prefix of the variables that hold these values, for messages
 */
public record DatabaseAddress(String url, String user, Secret password, String setting) {
  private static final int ACCESS_DENIED = 1045;
  private static final int DATABASE_DENIED = 1044;
  private static final int UNKNOWN_DATABASE = 1049;

  /**
   * Keeps a server's own limit from cutting a member's list of regions short, and makes a Galera
   * node catch up with the cluster before each statement, or fail. That costs nothing on a single
   * server. Builds without Galera do not know the variable, which is error 1193.
   */
  static final String SESSION_SETUP =
      """
      BEGIN NOT ATOMIC
        DECLARE CONTINUE HANDLER FOR 1193 BEGIN END;
        SET SESSION group_concat_max_len = 1048576;
        EXECUTE IMMEDIATE 'SET SESSION wsrep_sync_wait = 15';
      END
      """;

  /** One connection outside any pool. Failure is explained in a sentence. */
  public Connection connect() {
    Properties properties = new Properties();
    properties.setProperty("user", user);
    properties.setProperty("password", password.value());
    properties.setProperty("connectTimeout", "5000");
    try {
      return causal(DriverManager.getConnection(url, properties));
    } catch (SQLException | IllegalArgumentException e) {
      throw new SetupProblem(explain(e instanceof SQLException sql ? sql.getErrorCode() : 0), e);
    }
  }

  private static Connection causal(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(SESSION_SETUP);
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  private String explain(int errorCode) {
    return switch (errorCode) {
      case ACCESS_DENIED ->
          "The database at %s refused the user '%s': check %s_USER and %s_PASSWORD."
              .formatted(this, user, setting, setting);
      case DATABASE_DENIED, UNKNOWN_DATABASE ->
          "The database %s does not exist, or the user '%s' may not use it: check %s_URL."
              .formatted(this, user, setting);
      default ->
          "No connection could be made to the database at %s: check %s_URL, and that MariaDB is running."
              .formatted(this, setting);
    };
  }

  /** The URL without its options, which may hold a password. */
  @Override
  public String toString() {
    return url.replaceFirst("\\?.*", "");
  }
}
