package network.foodsharing.oauth.bootstrap.restore;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;

/**
 * Apps that use their members' sign-ins in turn, and note each answer but the right one and 503.
 */
final class BusyApps implements AutoCloseable {
  private static final int THREADS = 4;

  /** One member in one app. */
  record SignIn(TestApp app, TestMember member, Agent browser, Reply tokens) {}

  final List<TestServer> nodes = new CopyOnWriteArrayList<>();
  final Map<String, Integer> wrongAnswers = new ConcurrentHashMap<>();
  final Set<String> unavailableWhile = ConcurrentHashMap.newKeySet();
  volatile String situation = "all is well";

  private final Queue<SignIn> idle;
  private final AtomicInteger turns = new AtomicInteger();
  private final List<CompletableFuture<Void>> threads;
  private volatile boolean running = true;

  BusyApps(TestServer node, List<SignIn> signIns) {
    nodes.add(node);
    idle = new ConcurrentLinkedQueue<>(signIns);
    threads =
        Stream.generate(
                () -> CompletableFuture.runAsync(this::run, task -> new Thread(task).start()))
            .limit(THREADS)
            .toList();
  }

  void awaitCalls(int count) {
    int goal = turns.get() + count + THREADS;
    Unchecked.await(
        "calls", () -> turns.get() >= goal || threads.stream().anyMatch(Future::isDone));
  }

  /** With their newest tokens, once this is closed. */
  List<SignIn> signIns() {
    return List.copyOf(idle);
  }

  private void run() {
    Random random = new Random();
    while (running) {
      SignIn signIn = idle.remove();
      TestApp home = signIn.app();
      TestApp app =
          new TestApp(
              nodes.get(random.nextInt(nodes.size())),
              home.id(),
              home.secret(),
              home.redirectUri());
      Reply tokens = signIn.tokens();
      switch (random.nextInt(4)) {
        case 0 -> authorize(app, signIn.browser());
        case 1 -> readUserinfo(app, tokens);
        default -> tokens = refresh(app, tokens);
      }
      idle.add(new SignIn(home, signIn.member(), signIn.browser(), tokens));
      turns.incrementAndGet();
      Unchecked.run(() -> Thread.sleep(30));
    }
  }

  private void authorize(TestApp app, Agent browser) {
    Reply reply = Http.get(app.authorizeUrl("prompt", "none"), browser.headers());
    if (answered(app, "authorize", reply, 303) && reply.returned("code") == null) {
      note(app, "authorize got " + reply.returned("error"));
    }
  }

  private void readUserinfo(TestApp app, Reply tokens) {
    Reply reply = app.userinfo(tokens);
    if (answered(app, "userinfo", reply, 200) && reply.json().path("region_ids").isEmpty()) {
      note(app, "userinfo had no regions");
    }
  }

  private Reply refresh(TestApp app, Reply tokens) {
    Reply reply = app.refresh(tokens);
    if (!answered(app, "refresh", reply, 200)) {
      return tokens;
    }
    if (!List.of("" + RestoreTest.REGION)
        .equals(TestApp.claimsOf(reply.json("id_token")).getClaim("region_ids"))) {
      note(app, "an ID token had no regions");
    }
    return reply;
  }

  private boolean answered(TestApp app, String call, Reply reply, int expected) {
    if (reply.status() == 503) {
      unavailableWhile.add(situation);
    } else if (reply.status() != expected) {
      note(app, call + " got " + reply.status());
    }
    return reply.status() == expected;
  }

  private void note(TestApp app, String fault) {
    wrongAnswers.merge("While " + situation + ", for " + app.id() + ": " + fault, 1, Integer::sum);
  }

  @Override
  public void close() {
    running = false;
    threads.forEach(CompletableFuture::join);
  }
}
