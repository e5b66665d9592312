package network.foodsharing.oauth.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dropwizard.core.setup.Environment;
import java.util.List;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.secret.RandomHex;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.TestDatabases;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server's connections, while MariaDB is locked, full or read-only. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PoolTest {
  private static final String WRITE = "UPDATE note SET text = 'late' WHERE id = 1";
  private static final String READ = "SELECT text FROM note WHERE id = 1";

  private final DatabaseAddress address = TestDatabases.empty();
  private final Handle operator = Jdbi.open(address.connect());
  private final String user = "pool_" + RandomHex.ofBytes(4);
  private final Environment environment = new Environment("test");
  private Database pooled;

  @BeforeEach
  void open() {
    operator.execute("CREATE TABLE note (id INT PRIMARY KEY, text VARCHAR(9))");
    operator.execute("INSERT INTO note VALUES (1, 'first'), (2, 'second')");
    operator.execute("CREATE USER " + user + "@'127.0.0.1' IDENTIFIED BY 'a-password'");
    operator.execute("GRANT ALL ON * TO " + user + "@'127.0.0.1'");
    DatabaseAddress limited =
        new DatabaseAddress(address.toString(), user, new Secret("a-password"), "OAUTH_DB");
    pooled = Database.pooled(limited, 1, "database", environment);
  }

  @AfterEach
  void close() throws Exception {
    operator.getConnection().close();
    Database.direct(address)
        .run(
            handle ->
                handle.execute("SET GLOBAL read_only = 0, max_prepared_stmt_count = DEFAULT"));
    for (var managed : environment.lifecycle().getManagedObjects()) {
      managed.start();
      managed.stop();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BEGIN; SELECT * FROM note FOR UPDATE",
        "LOCK TABLES note READ",
        "LOCK TABLES note WRITE",
        "FLUSH TABLES WITH READ LOCK",
        "BACKUP STAGE START; BACKUP STAGE BLOCK_COMMIT"
      })
  void aWriteThatWaitedInVainForALockIsGivenUpByMariaDbAndNeverCommits(String lock) {
    List.of(lock.split(";")).forEach(operator::execute);

    assertThatThrownBy(() -> pooled.run(handle -> handle.execute(WRITE)))
        .isInstanceOf(Unavailable.class)
        .hasMessageContaining("Lock wait timeout");

    assertThat(statementsUnderWay()).isZero();
    operator.execute(lock.startsWith("BACKUP") ? "BACKUP STAGE END" : "UNLOCK TABLES");
    operator.execute("COMMIT");
    assertThat(text(READ + " FOR UPDATE")).isEqualTo("first");
  }

  @Test
  void aCommitThatWaitedInVainIsRolledBack() {
    assertThatThrownBy(
            () ->
                pooled.inTransaction(
                    handle ->
                        handle.execute(WRITE) + operator.execute("FLUSH TABLES WITH READ LOCK")))
        .isInstanceOf(Unavailable.class);

    operator.execute("UNLOCK TABLES");
    assertThat(text(READ + " FOR UPDATE")).isEqualTo("first");
  }

  @Test
  void aWriteWhoseShortWaitsAddUpIsGivenUpToo() {
    String slow = "UPDATE note SET text = IF(SLEEP(1.5), 'late', 'late')";

    assertThatThrownBy(() -> pooled.run(handle -> handle.execute(slow)))
        .hasMessageContaining("max_statement_time");
    assertThat(text(READ + " FOR UPDATE")).isEqualTo("first");
  }

  @Test
  void aReadOfALockedTableDoesNotStayOnTheServer() {
    operator.execute("LOCK TABLES note WRITE");

    assertThatThrownBy(() -> text(READ)).isInstanceOf(Unavailable.class);
    assertThat(statementsUnderWay()).isZero();
  }

  @Test
  void aNodeThatFreezesInATransactionLosesItsRowsToACommandThatWaitsForThem() {
    String next = "UPDATE note SET text = CONCAT(text, '!') WHERE id = 1";

    assertThatThrownBy(
            () -> pooled.inTransaction(frozen -> frozen.execute(WRITE) + operator.execute(next)))
        .isInstanceOf(Unavailable.class);
    assertThat(text(READ)).isEqualTo("first!");
  }

  @Test
  void atTheServersLimitOfPreparedStatementsEachStatementStillGetsItsOwnAnswer() {
    assertThat(text("SELECT text FROM note WHERE id = ?", 1)).isEqualTo("first");
    operator.execute("SET GLOBAL max_prepared_stmt_count = 0");

    assertThat(text("SELECT UPPER(text) FROM note WHERE id = ?", 2)).isEqualTo("SECOND");
    assertThat(text("SELECT text FROM note WHERE id = ?", 2)).isEqualTo("second");
    for (Database database : List.of(pooled, Database.direct(address))) {
      database.run(handle -> handle.execute("DELETE FROM note WHERE id > ?", 0));
      database.run(
          handle ->
              handle
                  .prepareBatch("INSERT INTO note VALUES (?, ?)")
                  .add(3, "'")
                  .add(4, "\\")
                  .execute());
      assertThat(text("SELECT GROUP_CONCAT(text ORDER BY id) FROM note")).isEqualTo("',\\");
    }
  }

  @Test
  void aWriteToAReadOnlyServerSaysSoAndGetsThePoolFreshConnections() {
    String before = text("SELECT CONNECTION_ID()");
    assertThat(pooled.isReadOnly()).isFalse();
    operator.execute("SET GLOBAL read_only = 1");

    assertThat(pooled.isReadOnly()).isTrue();
    assertThatThrownBy(() -> pooled.run(handle -> handle.execute(WRITE)))
        .isInstanceOf(Unavailable.class)
        .hasMessageContaining("read-only");
    assertThat(text("SELECT CONNECTION_ID()")).isNotEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ALTER TABLE note RENAME COLUMN text TO words", "RENAME TABLE note TO texts"})
  void aColumnOrTableThatIsAwayIsAPassingFaultEvenForAPreparedStatement(String change) {
    text(READ);
    operator.execute(change);

    assertThatThrownBy(() -> text(READ))
        .isInstanceOf(Unavailable.class)
        .hasMessageMatching(".*(Unknown column 'text'|note' doesn't exist).*");
  }

  @Test
  void aPoolThatGetsNoConnectionGivesTheDriversReason() {
    text(READ);
    operator.execute("ALTER USER " + user + "@'127.0.0.1' WITH MAX_USER_CONNECTIONS -1");
    pooled.renewConnections();

    assertThatThrownBy(() -> text(READ))
        .isInstanceOf(Unavailable.class)
        .hasMessageContaining("max_user_connections");
  }

  @Test
  void dropwizardChecksThePoolAndTimesItsStatementsUnderOneName() {
    text(READ);
    text("SELECT ?", "a value");

    assertThat(environment.metrics().getNames())
        .filteredOn(name -> !name.contains("TimeBoundHealthCheck"))
        .containsExactly("database.statements");
    assertThat(environment.metrics().timer("database.statements").getCount()).isEqualTo(2);
    assertThat(environment.healthChecks().runHealthCheck("database").isHealthy()).isTrue();
  }

  private String text(String sql, Object... values) {
    return pooled.get(handle -> handle.select(sql, values).mapTo(String.class).one());
  }

  private int statementsUnderWay() {
    return operator
        .select(
            "SELECT COUNT(*) FROM information_schema.processlist WHERE user = ? AND state LIKE 'Waiting%'",
            user)
        .mapTo(Integer.class)
        .one();
  }
}
