package network.foodsharing.oauth.bootstrap.bench.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import network.foodsharing.oauth.domain.secret.Secret;

/** A member with a browser, and the app that holds their tokens. One thread uses it at a time. */
public final class AppUser {
  public static final String SCOPES = "openid profile email";
  private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

  private record Tokens(String id, String access, String refresh) {}

  private final Endpoints endpoints;
  private final LoadTarget.App app;
  private final String login;
  private final FormBrowser browser;
  private Tokens tokens = new Tokens("", "", "");

  public AppUser(Endpoints endpoints, LoadTarget.App app, String login, FormBrowser browser) {
    this.endpoints = endpoints;
    this.app = app;
    this.login = login;
    this.browser = browser;
  }

  /** One after the other, each logs in with the password in a new browser, and signs in. */
  public static List<AppUser> loggedIn(
      int count, Endpoints endpoints, LoadTarget.App app, LoadTarget.User user) throws IOException {
    List<AppUser> users = new ArrayList<>();
    try (Wire wire = new Wire()) {
      for (int i = 0; i < count; i++) {
        AppUser next = new AppUser(endpoints, app, user.login(), new FormBrowser());
        Secret verifier = Secret.random();
        next.exchange(wire, next.browser.openAs(user, wire, next.authorizeUrl(verifier)), verifier);
        users.add(next);
      }
    }
    return users;
  }

  /** The login and the consent must be in place: a form on the way is a wrong answer. */
  void signIn(Wire wire) throws IOException {
    Secret verifier = Secret.random();
    exchange(wire, browser.open(wire, authorizeUrl(verifier)), verifier);
  }

  void refresh(Wire wire) throws IOException {
    String old = tokens.refresh();
    tokens = requestTokens(wire, Map.of("grant_type", "refresh_token", "refresh_token", old));
    BenchFailure.unless(!tokens.refresh().equals(old), () -> "The refresh token was not rotated.");
  }

  /** The algorithm in the header of the latest ID token. */
  public String algorithm() throws IOException {
    return new ObjectMapper()
        .readTree(Base64.getUrlDecoder().decode(tokens.id().substring(0, tokens.id().indexOf('.'))))
        .path("alg")
        .asText();
  }

  void userinfo(Wire wire) throws IOException {
    WireReply reply =
        wire.get(endpoints.userinfo(), List.of("Authorization: Bearer " + tokens.access()));
    String email = reply.required(reply.json(), "email");
    if (login.contains("@") && !login.equalsIgnoreCase(email)) {
      throw reply.failure("this is not " + login);
    }
  }

  private URI authorizeUrl(Secret verifier) {
    String challenge = challengeOf(verifier);
    return URI.create(
        endpoints.authorization()
            + "?"
            + Wire.encode(
                Map.of(
                    "response_type",
                    "code",
                    "client_id",
                    app.id(),
                    "redirect_uri",
                    app.redirectUri(),
                    "scope",
                    SCOPES,
                    "state",
                    challenge,
                    "nonce",
                    challenge,
                    "code_challenge",
                    challenge,
                    "code_challenge_method",
                    "S256")));
  }

  private void exchange(Wire wire, WireReply back, Secret verifier) throws IOException {
    Map<String, String> returned =
        back.location().map(URI::getRawQuery).map(AppUser::decode).orElse(Map.of());
    if (!returned.containsKey("code") || !challengeOf(verifier).equals(returned.get("state"))) {
      throw back.failure("a code and the state were expected");
    }
    tokens =
        requestTokens(
            wire,
            Map.of(
                "grant_type",
                "authorization_code",
                "code",
                returned.get("code"),
                "redirect_uri",
                app.redirectUri(),
                "code_verifier",
                verifier.value()));
  }

  private Tokens requestTokens(Wire wire, Map<String, String> grant) throws IOException {
    Map<String, String> form = new HashMap<>(grant);
    form.put("client_id", app.id());
    form.put("client_secret", app.secret());
    WireReply reply = wire.post(endpoints.token(), List.of(), form);
    JsonNode json = reply.json();
    return new Tokens(
        reply.required(json, "id_token"),
        reply.required(json, "access_token"),
        reply.required(json, "refresh_token"));
  }

  private static String challengeOf(Secret verifier) {
    return BASE64.encodeToString(verifier.digest().bytes());
  }

  private static Map<String, String> decode(String query) {
    return Arrays.stream(query.split("&"))
        .map(pair -> pair.split("=", 2))
        .filter(pair -> pair.length == 2)
        .collect(toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
  }
}
