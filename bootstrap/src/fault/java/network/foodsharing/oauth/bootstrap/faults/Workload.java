package network.foodsharing.oauth.bootstrap.faults;

import static network.foodsharing.oauth.bootstrap.faults.Calls.retry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.faults.App.Tokens;
import network.foodsharing.oauth.bootstrap.faults.Calls.Answer;
import network.foodsharing.oauth.bootstrap.faults.Event.Kind;
import network.foodsharing.oauth.bootstrap.faults.Event.Result;

/** What members and their app do. It judges nothing: that is left to the checker. */
final class Workload {
  private final Calls calls;
  private final App app;
  private final String proxy;
  private final List<String> servers;
  private final History history;

  /** The newest tokens of each grant that the app is done with, revoked or not. */
  private final List<Tokens> finished = Collections.synchronizedList(new ArrayList<>());

  Workload(Calls calls, Cluster cluster, History history) {
    this.history = history;
    this.calls = calls;
    this.proxy = cluster.layout().issuer();
    this.servers = cluster.serverUrls();
    this.app = App.register(calls, servers.get(0), "app").orElseThrow();
  }

  void runWhile(BooleanSupplier running) {
    while (running.getAsBoolean()) {
      Visitor visitor = new Visitor(calls, proxy, 1 + below(Fixtures.MEMBERS));
      for (int visit = 0; visit < 3; visit++) {
        Optional<String> code = visitor.fetchCode(app.id(), Kind.PAGE);
        if (code.isEmpty()) {
          Waiting.pause(100, 400);
          break;
        }
        signIn(history.nextGrant(), code.get());
        if (!finished.isEmpty()) {
          app.introspect(proxy, finished.get(below(finished.size()))).join();
        }
      }
    }
  }

  /** After the last fault, tries every grant once more: on both servers, and with both tokens. */
  void revisitAll() {
    finished.parallelStream()
        .forEach(
            tokens -> {
              onBoth(server -> app.userinfo(server, tokens));
              retry(() -> app.refresh(proxy, tokens));
            });
  }

  private void signIn(int grant, String code) {
    boolean racing = below(3) == 0;
    List<Answer> answers =
        racing
            ? race(server -> app.exchange(server, grant, code))
            : List.of(retry(() -> app.exchange(proxy, grant, code)));
    Optional<Answer> won =
        answers.stream().filter(answer -> answer.is(Result.ACCEPTED)).findFirst();
    if (won.isPresent()) {
      Tokens tokens = refreshChain(Tokens.from(won.get(), grant, 1));
      finished.add(!racing && below(2) == 0 ? revoke(tokens) : tokens);
    }
  }

  private Tokens refreshChain(Tokens first) {
    Tokens tokens = first;
    for (int left = 1 + below(8); left > 0; left--) {
      Tokens held = tokens;
      app.userinfo(proxy, held).join();
      // As from two tabs.
      List<Answer> raced = below(4) == 0 ? race(server -> app.refresh(server, held)) : List.of();
      Answer answer =
          raced.stream()
              .filter(one -> one.is(Result.ACCEPTED))
              .findFirst()
              .orElseGet(() -> retry(() -> app.refresh(proxy, held)));
      if (!answer.is(Result.ACCEPTED)) {
        break;
      }
      tokens = Tokens.from(answer, held.grant(), held.serial() + 1);
    }
    return tokens;
  }

  /** Revokes while a refresh is under way, and then tries whatever that refresh yielded. */
  private Tokens revoke(Tokens held) {
    CompletableFuture<Answer> refresh = app.refresh(proxy, held);
    retry(() -> app.revoke(proxy, held.grant(), below(2) == 0 ? held.access() : held.refresh()));
    onBoth(server -> app.userinfo(server, held));
    Answer raced = refresh.join();
    Tokens newest =
        raced.is(Result.ACCEPTED) ? Tokens.from(raced, held.grant(), held.serial() + 1) : held;
    app.refresh(proxy, newest).join();
    return newest;
  }

  private List<Answer> onBoth(Function<String, CompletableFuture<Answer>> call) {
    return Waiting.all(servers.stream().map(call));
  }

  /** Through HAProxy too, so that it is a race even while one server is down. */
  private List<Answer> race(Function<String, CompletableFuture<Answer>> call) {
    return Waiting.all(Stream.concat(servers.stream(), Stream.of(proxy)).map(call));
  }

  private static int below(int bound) {
    return ThreadLocalRandom.current().nextInt(bound);
  }
}
