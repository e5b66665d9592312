package network.foodsharing.oauth.bootstrap.faults;

import java.util.List;
import java.util.function.BooleanSupplier;
import network.foodsharing.oauth.bootstrap.faults.Event.Kind;

/** Kills and pauses the nodes of one group in turn, and lets the group heal after each fault. */
record Nemesis(List<? extends Node> nodes, Kind kill, Kind pause, History history) {
  /** Galera drops a silent node after 5 s, so some pauses end before that and some after. */
  private static final int LONGEST_PAUSE_MILLIS = 9000;

  void strikeWhile(BooleanSupplier running) {
    for (int turn = 0; running.getAsBoolean(); turn++) {
      Waiting.pause(2000, 5000);
      Node victim =
          nodes.get(java.util.concurrent.ThreadLocalRandom.current().nextInt(nodes.size()));
      Kind kind = turn % 2 == 0 ? kill : pause;
      long began = history.now();
      System.out.printf(
          "%4d s  %s %s%n", began / 1_000_000, kind == kill ? "SIGKILL" : "SIGSTOP", victim.name);
      if (kind == kill) {
        victim.kill();
        victim.restart();
      } else {
        victim.signal("STOP");
        Waiting.pause(1000, LONGEST_PAUSE_MILLIS);
        victim.signal("CONT");
      }
      nodes.forEach(Node::awaitReady);
      history.note(kind, 0, began);
    }
  }
}
