package network.foodsharing.oauth.bootstrap.harness;

import java.util.Arrays;
import java.util.stream.Stream;

/** Calls the admin API with the admin token. Bodies use ' for ", to be readable. */
public record AdminApi(TestServer server) {
  public static final String TOKEN = "an-admin-token-of-32-characters!";
  public static final String ROUTE = "/api/admin/oauthclients";

  public static String client(String id, String more) {
    return "{'identifier': '%s', 'name': 'Test app', 'redirect_uris': ['%s'], 'scopes': ['openid', 'profile', 'email', 'regions'], 'grant_types': ['authorization_code', 'refresh_token']%s}"
        .formatted(id, TestApp.CALLBACK, more.isEmpty() ? "" : ", " + more);
  }

  public Reply call(String method, String path, String body, String... headers) {
    String[] all =
        Stream.concat(
                Stream.of("Authorization", "Bearer " + TOKEN, "Content-Type", "application/json"),
                Arrays.stream(headers))
            .toArray(String[]::new);
    return Http.send(
        method, server.url(ROUTE + path), body == null ? null : body.replace('\'', '"'), all);
  }

  public Reply patch(String id, String members) {
    return call("PATCH", "/" + id, "{" + members + "}");
  }
}
