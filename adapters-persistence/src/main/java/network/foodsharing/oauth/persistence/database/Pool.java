package network.foodsharing.oauth.persistence.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import io.dropwizard.lifecycle.Managed;
import java.sql.Connection;
import java.sql.SQLException;

/** The server's connections to one database. Its waits add up to less than 5 s. */
final class Pool implements Managed {
  private final HikariDataSource source;

  Pool(DatabaseAddress address, int size, String name) {
    HikariConfig config = new HikariConfig();
    config.setPoolName(name);
    config.setJdbcUrl(address.url());
    config.setUsername(address.user());
    config.setPassword(address.password().value());
    config.setMaximumPoolSize(size);
    config.setConnectionInitSql(DatabaseAddress.SESSION_SETUP);
    config.setInitializationFailTimeout(-1);
    config.setConnectionTimeout(2000);
    config.setValidationTimeout(1000);
    config.addDataSourceProperty("connectTimeout", "1500");
    config.addDataSourceProperty("socketTimeout", "2500");
    config.addDataSourceProperty("useServerPrepStmts", "true");
    // The server's limit on prepared statements is shared with the platform.
    config.addDataSourceProperty("prepStmtCacheSize", "50");
    this.source = new HikariDataSource(config);
  }

  Connection borrow() throws SQLException {
    return source.getConnection();
  }

  PoolUsage usage() {
    HikariPoolMXBean pool = source.getHikariPoolMXBean();
    return new PoolUsage(
        pool.getActiveConnections(),
        pool.getIdleConnections(),
        pool.getThreadsAwaitingConnection(),
        source.getMaximumPoolSize());
  }

  @Override
  public void stop() {
    source.close();
  }
}
