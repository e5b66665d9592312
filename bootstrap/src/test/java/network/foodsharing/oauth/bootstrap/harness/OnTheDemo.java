package network.foodsharing.oauth.bootstrap.harness;

import java.time.Duration;
import org.junit.jupiter.api.AfterEach;

/** Gives each test a member, an app and a browser of its own, on the shared server. */
public abstract class OnTheDemo {
  protected final TestServer server = TestServer.demo();
  protected final TestMember member = TestMember.create(server, 741);
  protected final TestApp app = TestApp.confidential(server);
  protected final Agent browser = new Agent();

  @AfterEach
  void resetTheClock() {
    server.clock.reset();
  }

  protected Reply signIn(String... changes) {
    return app.signIn(browser, member, changes);
  }

  protected Reply authorize(String... changes) {
    return browser.open(app.authorizeUrl(changes));
  }

  protected void pass(Duration time) {
    server.clock.advance(time);
  }
}
