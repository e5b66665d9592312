package network.foodsharing.oauth.bootstrap.finality;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import network.foodsharing.oauth.bootstrap.finality.Ending.Party;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;

/**
 * A browser and its app, which sign in and refresh at random on one node. The browser never logs in
 * again, and keeps its cookies whatever it is told.
 */
final class Racer {
  /** Bounds the work when an ending is held up by the requests that it races with. */
  private static final int MOST_STEPS = 50;

  final Party party;
  final List<SignIn> signIns = new ArrayList<>();
  private final TestServer node;
  private final Function<TestServer, TestApp> app;
  private final String[] cookies;
  private final Random random;
  private Map<String, String> consentForm;

  Racer(Party party, TestServer node, Function<TestServer, TestApp> app, Agent browser, long seed) {
    this.party = party;
    this.node = node;
    this.app = app;
    this.cookies = browser.headers();
    this.random = new Random(seed);
    authorize().advance(app.apply(node));
    authorize();
  }

  /** From now on, some of its sign-ins come from the consent page. */
  void openConsentPage() {
    Reply page = Http.get(app.apply(node).authorizeUrl("prompt", "consent"), cookies).isOk();
    Map<String, String> fields = new HashMap<>(Map.of("decision", "approve", "remember", "1"));
    page.html()
        .select("input[type=hidden]")
        .forEach(input -> fields.put(input.attr("name"), input.val()));
    consentForm = fields;
  }

  void runWhile(BooleanSupplier running) {
    for (int step = 0; step < MOST_STEPS && running.getAsBoolean(); step++) {
      switch (random.nextInt(6)) {
        case 0, 1, 2 -> authorize();
        case 3 -> authorize().advance(app.apply(node));
        case 4 -> signIns.get(0).advance(app.apply(node));
        default -> signIns.get(random.nextInt(signIns.size())).advance(app.apply(node));
      }
      Unchecked.run(() -> Thread.sleep(random.nextInt(party == Party.MEMBER ? 40 : 200)));
    }
  }

  /** Tries every code and token that it holds, and what they yield. */
  void tryEverything(Nodes nodes) {
    for (SignIn signIn : signIns) {
      signIn.readUserinfo(app.apply(nodes.either(random)));
      signIn.advance(app.apply(nodes.either(random)));
    }
  }

  private SignIn authorize() {
    SignIn signIn =
        consentForm != null && random.nextInt(3) == 0
            ? new SignIn(
                "approval",
                () -> Http.post(node.url("/oauth/authorize/consent"), consentForm, cookies))
            : new SignIn(
                "authorization",
                () -> Http.get(app.apply(node).authorizeUrl("prompt", "none"), cookies));
    signIns.add(signIn);
    return signIn;
  }
}
