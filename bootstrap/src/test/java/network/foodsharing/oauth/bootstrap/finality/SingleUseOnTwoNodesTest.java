package network.foodsharing.oauth.bootstrap.finality;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.ProofKey;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Pushed requests and proofs. The fault test races assertions and device codes. */
class SingleUseOnTwoNodesTest {
  private static final int ROUNDS = 10;
  private static Nodes nodes;

  private final List<TestServer> both = List.of(nodes.quick(), nodes.slow());
  private final TestApp app = TestApp.confidential(nodes.quick());
  private final TestMember member = TestMember.create(nodes.quick());

  @BeforeAll
  static void start() throws IOException {
    nodes = Nodes.start(1);
  }

  @AfterAll
  static void stop() throws IOException {
    nodes.close();
  }

  @Test
  void aPushedRequestYieldsOneCode() {
    List<Agent> browsers = List.of(new Agent(), new Agent());
    browsers.forEach(browser -> app.code(browser, member));

    for (int round = 0; round < ROUNDS; round++) {
      String uri = app.call("/oauth/par", app.request()).json("request_uri");
      String route =
          "/oauth/authorize?" + Http.encode(Map.of("client_id", app.id(), "request_uri", uri));

      assertThat(atOnce(node -> browsers.get(node).open(both.get(node).url(route))))
          .extracting(reply -> reply.status() != 400 && reply.returned("code") != null)
          .containsExactlyInAnyOrder(true, false);
    }
  }

  @Test
  void aProofWorksOnce() {
    ProofKey key = ProofKey.on(nodes.quick());
    Map<String, String> form =
        Map.of(
            "grant_type",
            "refresh_token",
            "refresh_token",
            app.signIn(new Agent(), member).json("refresh_token"));
    String token = ProofKey.ask(app, form, key.forTokens()).isOk().json("access_token");

    for (int round = 0; round < ROUNDS; round++) {
      String[] headers = {
        "Authorization",
        "DPoP " + token,
        "DPoP",
        key.proof("GET", "/oauth/userinfo", token).serialize()
      };

      assertThat(atOnce(node -> Http.get(both.get(node).url("/oauth/userinfo"), headers)))
          .extracting(Reply::status)
          .containsExactlyInAnyOrder(200, 401);
    }
  }

  private static List<Reply> atOnce(IntFunction<Reply> onNode) {
    AtomicInteger next = new AtomicInteger();
    return Unchecked.race(2, () -> onNode.apply(next.getAndIncrement()));
  }
}
