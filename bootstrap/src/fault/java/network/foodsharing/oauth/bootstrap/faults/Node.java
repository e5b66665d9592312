package network.foodsharing.oauth.bootstrap.faults;

import java.util.function.BooleanSupplier;

/** A process that faults can strike. */
abstract class Node {
  final Processes processes;
  final String name;
  private volatile Process process;

  Node(Processes processes, String name) {
    this.processes = processes;
    this.name = name;
  }

  abstract Process launch();

  abstract boolean isReady();

  void start() {
    process = launch();
  }

  /** After a kill. */
  void restart() {
    start();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  void kill() {
    requireAlive();
    Processes.kill(process);
  }

  void signal(String signal) {
    processes.signal(process, signal);
  }

  void awaitReady() {
    await(this::isReady);
  }

  void await(BooleanSupplier condition) {
    Waiting.until(
        name,
        () -> {
          requireAlive();
          return condition.getAsBoolean();
        });
  }

  private void requireAlive() {
    if (!isAlive()) {
      throw new IllegalStateException(name + " ended by itself: see its log");
    }
  }
}
