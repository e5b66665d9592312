package network.foodsharing.oauth.persistence.database;

import io.dropwizard.db.DataSourceFactory;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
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
  private static final int ACCESS_DENIED = 1045;
  private static final int DATABASE_DENIED = 1044;
  private static final int UNKNOWN_DATABASE = 1049;

  /** One connection outside any pool. Failure is explained in a sentence. */
  public Connection connect() {
    Properties properties = new Properties();
    properties.setProperty("user", user);
    properties.setProperty("password", password.value());
    properties.setProperty("connectTimeout", "5000");
    try {
      return DriverManager.getConnection(url, properties);
    } catch (SQLException | IllegalArgumentException e) {
      throw new SetupProblem(explain(e instanceof SQLException sql ? sql.getErrorCode() : 0), e);
    }
  }

  DataSourceFactory pool(int size) {
    DataSourceFactory pool = new DataSourceFactory();
    pool.setDriverClass("org.mariadb.jdbc.Driver");
    pool.setUrl(url);
    pool.setUser(user);
    pool.setPassword(password.value());
    pool.setProperties(Map.of("connectTimeout", "1500", "socketTimeout", "2500"));
    pool.setInitialSize(1);
    pool.setMinSize(size);
    pool.setMaxSize(size);
    pool.setMaxWaitForConnection(io.dropwizard.util.Duration.seconds(2));
    pool.setCheckConnectionOnBorrow(true);
    pool.setValidationInterval(io.dropwizard.util.Duration.seconds(1));
    pool.setAutoCommentsEnabled(false);
    return pool;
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
