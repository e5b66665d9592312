package network.foodsharing.oauth.bootstrap.bench.scale;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.bootstrap.bench.report.Samples;
import network.foodsharing.oauth.bootstrap.bench.rig.GeneratedNetwork;
import network.foodsharing.oauth.bootstrap.bench.rig.OutsideMariaDb;

/**
 * The time from a member's leaving their regions to the end of their grants. Members leave one by
 * one over a whole interval, so that some have just been passed by the sweep.
 */
record LostAccess(GeneratedNetwork network, Duration interval) {
  private static final int LEAVERS = 40;
  private static final int POLL_MILLIS = 100;
  private static final int INTERVALS_OF_PATIENCE = 5;
  private static final String LIMITED = "client_id NOT LIKE 'open-%'";

  /** Afterwards, the members and their grants are back. */
  void measure() throws InterruptedException {
    OutsideMariaDb database = network.database();
    List<String> leavers = leavers();
    String all = "(" + String.join(",", leavers) + ")";
    long doomed =
        database.number(
            "SELECT COUNT(*) FROM oidc_grant WHERE " + LIMITED + " AND member_id IN " + all);
    database.execute(
        "CREATE TEMPORARY TABLE kept SELECT * FROM fs_foodsaver_has_bezirk WHERE foodsaver_id IN "
            + all);

    Samples seconds = leaveOneByOne(leavers);

    long ended = network.grants() - network.liveGrants();
    BenchFailure.unless(
        ended == doomed,
        () -> "The sweep ended " + ended + " grants, and " + doomed + " had lost access.");
    network
        .line("lost access")
        .with("leavers", seconds.count())
        .with("grantsEnded", ended)
        .with("medianSeconds", seconds.quantile(0.5))
        .with("worstSeconds", seconds.quantile(1))
        .print();
    database.execute("INSERT INTO fs_foodsaver_has_bezirk SELECT * FROM kept");
    database.execute("DROP TEMPORARY TABLE kept");
    database.execute("UPDATE oidc_grant SET ending = NULL WHERE member_id IN " + all);
  }

  /**
   * The owners of grants from all over the table, in no order. Their ids are all over the range.
   */
  private List<String> leavers() {
    String owner = "SELECT member_id FROM oidc_grant WHERE id >= %s AND %s ORDER BY id LIMIT 1";
    List<String> members =
        new ArrayList<>(
            LongStream.range(0, LEAVERS)
                .mapToObj(
                    i ->
                        GeneratedNetwork.keyOf(
                            Long.toString(1 + i * (network.grants() - 1) / (LEAVERS - 1))))
                .flatMap(key -> network.database().texts(owner.formatted(key, LIMITED)).stream())
                .distinct()
                .toList());
    Collections.shuffle(members);
    return members;
  }

  private Samples leaveOneByOne(List<String> leavers) throws InterruptedException {
    OutsideMariaDb database = network.database();
    Map<String, Long> leftAt = new HashMap<>();
    double[] seconds = new double[leavers.size()];
    long began = System.nanoTime();
    for (int left = 0, ended = 0; ended < leavers.size(); Thread.sleep(POLL_MILLIS)) {
      long elapsed = System.nanoTime() - began;
      BenchFailure.unless(
          elapsed < interval.multipliedBy(INTERVALS_OF_PATIENCE).plusMinutes(1).toNanos(),
          () -> "The grants of the members " + leftAt.keySet() + " did not end.");
      for (;
          left < leavers.size() && elapsed >= left * interval.toNanos() / leavers.size();
          left++) {
        database.execute(
            "DELETE FROM fs_foodsaver_has_bezirk WHERE foodsaver_id = " + leavers.get(left));
        leftAt.put(leavers.get(left), System.nanoTime());
      }
      for (String member : withoutGrants(leftAt.keySet())) {
        seconds[ended++] = (System.nanoTime() - leftAt.remove(member)) / 1e9;
      }
    }
    return new Samples(seconds);
  }

  private Set<String> withoutGrants(Set<String> members) {
    Set<String> without = new HashSet<>(members);
    if (!members.isEmpty()) {
      network
          .database()
          .texts(
              "SELECT member_id FROM oidc_grant WHERE ending IS NULL AND "
                  + LIMITED
                  + " AND member_id IN ("
                  + String.join(",", members)
                  + ")")
          .forEach(without::remove);
    }
    return without;
  }
}
