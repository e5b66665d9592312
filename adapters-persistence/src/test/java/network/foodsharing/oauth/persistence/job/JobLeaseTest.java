package network.foodsharing.oauth.persistence.job;

import static java.time.Duration.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.secret.RandomHex;
import network.foodsharing.oauth.persistence.TestDatabases;
import network.foodsharing.oauth.persistence.database.Database;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobLeaseTest {
  private static final Database DATABASE = TestDatabases.migrated();
  private static final Duration HOUR = Duration.ofHours(1);

  private final String name = RandomHex.ofBytes(4);
  private final JobLease first = node();
  private final JobLease second = node();

  @BeforeEach
  void lookAtTheNewJob() {
    assertThat(first.state().lastSuccess()).isEqualTo(Instant.EPOCH);
  }

  @Test
  void ofNodesThatAskAtOnceOneGetsIt() {
    List<CompletableFuture<Boolean>> asked =
        Stream.generate(this::node)
            .limit(8)
            .map(
                node ->
                    CompletableFuture.supplyAsync(
                        () -> node.take(HOUR), task -> new Thread(task).start()))
            .toList();

    assertThat(asked.stream().map(CompletableFuture::join)).containsOnlyOnce(true);
  }

  @ParameterizedTest
  @ValueSource(ints = {-61, 120})
  void aLeaseThatIsNotRenewedGoesToAnotherNodeEvenIfTheClockWasSetBack(int minutes) {
    assertThat(first.take(ZERO)).isTrue();
    assertThat(second.state().heldByAnother()).isTrue();
    assertThat(second.take(ZERO)).isFalse();

    shift("renewed_at", minutes);
    assertThat(second.take(ZERO)).isTrue();

    assertThat(first.renew()).isFalse();
    first.finish();
    first.release();
    assertThat(first.state().heldByAnother()).isTrue();
    assertThat(first.state().lastSuccess()).isEqualTo(Instant.EPOCH);
  }

  @Test
  void aRenewalStartsTheTermAnew() {
    first.take(ZERO);
    shift("renewed_at", -61);

    assertThat(first.renew()).isTrue();

    assertThat(second.take(ZERO)).isFalse();
  }

  @Test
  void aNodeThatMissedTheAnswerGetsItsOwnLeaseAgain() {
    first.take(ZERO);

    assertThat(first.state().heldByAnother()).isFalse();
    assertThat(first.take(ZERO)).isTrue();
  }

  @Test
  void eachNodeCountsItsOwnIntervalFromTheBeginningOfTheLastFinishedPass() {
    first.take(ZERO);
    shift("taken_at", -10);
    first.finish();

    assertThat(second.state().lastSuccess()).isAfter(Instant.EPOCH);
    assertThat(second.take(HOUR)).isFalse();
    assertThat(second.take(Duration.ofMinutes(10))).isTrue();
  }

  @Test
  void aPassThatFailedDoesNotCount() {
    first.take(ZERO);
    first.release();

    assertThat(second.take(HOUR)).isTrue();
  }

  private JobLease node() {
    return new JobLease(DATABASE, name, HOUR);
  }

  private void shift(String column, int minutes) {
    String sql = "UPDATE oidc_job SET %1$s = %1$s + ? WHERE name = ?".formatted(column);
    DATABASE.run(handle -> handle.execute(sql, minutes * 60_000L, name));
  }
}
