package network.foodsharing.oauth.persistence.database;

import io.dropwizard.core.setup.Environment;
import io.dropwizard.db.DataSourceFactory;
import io.dropwizard.jdbi3.JdbiFactory;
import org.jdbi.v3.core.Jdbi;

/** Has Dropwizard manage a pool, check its health and time its statements, all under its name. */
final class PooledJdbiFactory extends JdbiFactory {
  private PooledJdbiFactory(String timer) {
    super(statement -> timer);
  }

  static Jdbi build(Pool pool, Environment environment) {
    DataSourceFactory options = new DataSourceFactory();
    // The comments name methods of SQL objects, and we have none.
    options.setAutoCommentsEnabled(false);
    String name = pool.getPoolName();
    return new PooledJdbiFactory(name + ".statements").build(environment, options, pool, name);
  }

  /** Leaves out the plugins for SQL objects and Guava, whose settings each statement would copy. */
  @Override
  protected void configure(Jdbi jdbi) {}
}
