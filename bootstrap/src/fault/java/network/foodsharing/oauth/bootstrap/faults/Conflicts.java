package network.foodsharing.oauth.bootstrap.faults;

import java.net.http.HttpRequest;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import network.foodsharing.oauth.bootstrap.faults.Event.Kind;

/** The rarer writes, each made on both servers at once. Any may lose, but none with a 500. */
record Conflicts(Calls calls, Cluster cluster) {
  void runWhile(BooleanSupplier running) {
    String issuer = cluster.layout().issuer();
    for (int round = 1; running.getAsBoolean(); round++) {
      String client = "passing-" + round;
      onBoth(server -> Fixtures.register(server, client));
      // Two browsers of one member, so both store the same consent.
      Waiting.race(
          List.of(new Visitor(calls, issuer, 1), new Visitor(calls, issuer, 1)),
          visitor -> visitor.fetchCode(client, Kind.CONFLICT));
      onBoth(
          server ->
              Fixtures.admin(server, "PATCH", "/" + client, "{\"name\": \"From " + server + "\"}"));
      onBoth(server -> Fixtures.admin(server, "DELETE", "/" + client, ""));
      new Visitor(calls, issuer, Fixtures.MEMBERS + round)
          .guess(cluster.serverUrls(), "198.51.100." + round % 256);
      Waiting.pause(200, 800);
    }
  }

  private void onBoth(Function<String, HttpRequest.Builder> request) {
    Waiting.all(
        cluster.serverUrls().stream()
            .map(server -> calls.send(Kind.CONFLICT, 0, 0, request.apply(server))));
  }
}
