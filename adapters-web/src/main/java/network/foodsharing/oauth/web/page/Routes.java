package network.foodsharing.oauth.web.page;

import java.util.Map;
import network.foodsharing.oauth.application.protocol.Issuer;

/** The addresses that pages send a browser to. */
public record Routes(Issuer issuer) {
  public static final String TICKET = "ticket";

  public String login(String ticket) {
    return Urls.with(issuer.url("/oauth/login"), Map.of(TICKET, ticket));
  }

  public String resume(String ticket) {
    return Urls.with(issuer.url("/oauth/authorize/resume"), Map.of(TICKET, ticket));
  }
}
