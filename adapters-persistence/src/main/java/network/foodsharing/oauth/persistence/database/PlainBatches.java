package network.foodsharing.oauth.persistence.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.jdbi.v3.core.statement.DefaultStatementBuilder;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.StatementContext;

/**
 * Has the driver send batches as plain text. When the server can prepare no more statements, it
 * falls back to that for a single statement, but lets a batch fail.
 */
final class PlainBatches extends DefaultStatementBuilder {
  @Override
  public PreparedStatement create(Connection connection, String sql, StatementContext context)
      throws SQLException {
    boolean batch = context.getJdbiStatementType().equals(PreparedBatch.class);
    return super.create(connection, batch ? "/*client prepare*/" + sql : sql, context);
  }
}
