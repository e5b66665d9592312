package network.foodsharing.oauth.bootstrap.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import network.foodsharing.oauth.bootstrap.faults.Calls.Answer;
import network.foodsharing.oauth.bootstrap.faults.Event.Kind;
import network.foodsharing.oauth.bootstrap.faults.Event.Result;

/** The calls of a confidential client, each to the server that is named. */
record App(Calls calls, String id, String secret) {
  /**
   * @param serial counts the refresh tokens that the app has held for this grant
   */
  record Tokens(int grant, long serial, String access, String refresh) {
    static Tokens from(Answer answer, int grant, long serial) {
      return new Tokens(
          grant,
          serial,
          Fixtures.field(answer.body(), "access_token"),
          Fixtures.field(answer.body(), "refresh_token"));
    }
  }

  /** Nothing if a fault got in the way. Each further field is JSON that ends with a comma. */
  static Optional<App> register(Calls calls, String server, String id, String... fields) {
    return Optional.of(
            calls.send(Kind.CONFLICT, 0, 0, Fixtures.register(server, id, fields)).join())
        .filter(answer -> answer.is(Result.ACCEPTED))
        .map(answer -> new App(calls, id, Fixtures.field(answer.body(), "secret")));
  }

  CompletableFuture<Answer> exchange(String server, int grant, String code) {
    Map<String, String> form =
        Map.of("grant_type", "authorization_code", "code", code, "redirect_uri", Fixtures.CALLBACK);
    return calls.send(Kind.EXCHANGE, grant, 0, post(server + "/oauth/token", form));
  }

  CompletableFuture<Answer> refresh(String server, Tokens tokens) {
    Map<String, String> form =
        Map.of("grant_type", "refresh_token", "refresh_token", tokens.refresh());
    return calls.send(
        Kind.REFRESH, tokens.grant(), tokens.serial(), post(server + "/oauth/token", form));
  }

  CompletableFuture<Answer> userinfo(String server, Tokens tokens) {
    return calls.send(
        Kind.USERINFO,
        tokens.grant(),
        0,
        Calls.get(server + "/oauth/userinfo").header("Authorization", "Bearer " + tokens.access()));
  }

  CompletableFuture<Answer> introspect(String server, Tokens tokens) {
    return calls.send(
        Kind.INTROSPECT,
        tokens.grant(),
        0,
        post(server + "/oauth/introspect", Map.of("token", tokens.access())),
        response -> !response.body().contains("\"active\":true"));
  }

  CompletableFuture<Answer> revoke(String server, int grant, String token) {
    return calls.send(
        Kind.REVOKE, grant, 0, post(server + "/oauth/revoke", Map.of("token", token)));
  }

  private HttpRequest.Builder post(String url, Map<String, String> form) {
    return Calls.post(url, form)
        .header(
            "Authorization",
            "Basic " + Base64.getEncoder().encodeToString((id + ":" + secret).getBytes(UTF_8)));
  }
}
