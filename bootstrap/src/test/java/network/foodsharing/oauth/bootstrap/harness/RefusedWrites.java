package network.foodsharing.oauth.bootstrap.harness;

import java.util.function.Supplier;
import network.foodsharing.oauth.domain.secret.RandomHex;

/** Fails one kind of write, as a database in trouble would, and leaves other tests' rows alone. */
public final class RefusedWrites {
  private RefusedWrites() {}

  /**
   * {@code event} is a trigger's, such as "UPDATE ON oidc_grant", and {@code rows} its condition.
   */
  public static Reply during(
      TestServer server, String event, String rows, Supplier<Reply> request) {
    String name = "refuse_" + RandomHex.ofBytes(4);
    server.sql(
        "CREATE TRIGGER %s BEFORE %s FOR EACH ROW IF %s THEN SIGNAL SQLSTATE '45000'; END IF"
            .formatted(name, event, rows));
    try {
      return request.get();
    } finally {
      server.sql("DROP TRIGGER " + name);
    }
  }
}
