package network.foodsharing.oauth.bootstrap.upgrade;

import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.TestMember;

/**
 * What apps and browsers hold when a release is stopped, each under the name of its case.
 *
 * @param site where the apps listened for logout tokens
 * @param values secrets, codes, PHP tokens and the like
 */
record Held(
    long epochMilli,
    String issuer,
    String site,
    Map<String, String> values,
    Map<String, Tokens> tokens,
    Map<String, Browser> browsers) {
  static final String SIGNING_KEY = "test-only-signing-key.pem";
  static final String ENCRYPTION_KEY = "test-only-encryption-key.txt";

  record Tokens(String client, int member, String access, String refresh, String id) {}

  /** The action and the fields are those of the form that it has open. */
  record Browser(
      int member, Map<String, String> cookies, String action, Map<String, String> fields) {
    Agent agent(String... headers) {
      Agent agent = new Agent(headers);
      agent.cookies.putAll(cookies);
      return agent;
    }

    String email() {
      return new TestMember(null, member).email();
    }
  }
}
