package network.foodsharing.oauth.bootstrap.bench.driver;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;

/** What a provider's discovery document names. */
public record Endpoints(URI authorization, URI token, URI userinfo) {
  public static Endpoints discover(String issuer) throws IOException {
    try (Wire wire = new Wire()) {
      WireReply reply = wire.get(documentOf(issuer), List.of());
      JsonNode json = reply.json();
      return new Endpoints(
          URI.create(reply.required(json, "authorization_endpoint")),
          URI.create(reply.required(json, "token_endpoint")),
          URI.create(reply.required(json, "userinfo_endpoint")));
    } catch (java.net.ConnectException e) {
      throw new BenchFailure("Nothing answers at " + issuer + ".");
    }
  }

  public static URI documentOf(String issuer) {
    return URI.create(issuer + "/.well-known/openid-configuration");
  }
}
