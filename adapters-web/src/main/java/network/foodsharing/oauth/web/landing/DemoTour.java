package network.foodsharing.oauth.web.landing;

import java.util.List;

/** What the landing page shows of the demo. */
public record DemoTour(
    List<Account> accounts,
    String password,
    String appId,
    String resource,
    String regionSignInUrl) {
  /** {@code about} is the key of a message that describes the member. */
  public record Account(String email, String about) {}
}
