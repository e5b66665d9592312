package network.foodsharing.oauth.bootstrap.command;

import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.bootstrap.startup.Databases;
import network.foodsharing.oauth.bootstrap.startup.Teardown;

/** One call of a command, with all that it may use. */
record Invocation(
    List<String> arguments,
    Settings settings,
    Clock clock,
    Teardown teardown,
    Consumer<String> out) {
  boolean has(String option) {
    return arguments.contains(option);
  }

  Databases databases() {
    return Databases.openShared(settings.storage(), teardown, out);
  }

  /** The databases, once our tables are known to fit this release. */
  Databases migratedDatabases() {
    Databases databases = databases();
    databases.requireUpToDate(out);
    return databases;
  }
}
