package network.foodsharing.oauth.bootstrap.faults;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import network.foodsharing.oauth.bootstrap.faults.Calls.Answer;
import network.foodsharing.oauth.bootstrap.faults.Event.Kind;
import network.foodsharing.oauth.bootstrap.faults.Event.Result;

/** A member's browser. Once it has logged in, the login page counts as a refusal. */
final class Visitor {
  private static final Pattern HIDDEN =
      Pattern.compile("type=\"hidden\" name=\"(\\w+)\" value=\"([^\"]*)\"");
  private static final Pattern CODE = Pattern.compile("[?&]code=([^&]+)");
  private static final int MOST_STEPS = 8;

  private final Calls calls;
  private final String issuer;
  private final int member;
  private final Map<String, String> cookies = new HashMap<>();
  private boolean sentPassword;

  Visitor(Calls calls, String issuer, int member) {
    this.calls = calls;
    this.issuer = issuer;
    this.member = member;
  }

  /** Nothing if a fault got in the way, and then this browser is of no further use. */
  Optional<String> fetchCode(String client, Kind kind) {
    HttpRequest.Builder request = Calls.get(authorizeUrl(client));
    for (int step = 0; step < MOST_STEPS; step++) {
      Answer answer = send(kind, request);
      if (!answer.is(Result.ACCEPTED)) {
        return Optional.empty();
      }
      Optional<String> location = answer.response().orElseThrow().headers().firstValue("Location");
      if (location.filter(url -> url.startsWith(Fixtures.CALLBACK)).isPresent()) {
        return Optional.of(
            codeIn(answer.response().orElseThrow())
                .orElseThrow(() -> new IllegalStateException("No code in " + location.get())));
      }
      request =
          location
              .filter(url -> url.startsWith(issuer + "/"))
              .map(Calls::get)
              .orElseGet(() -> fillIn(answer.body()));
    }
    throw new IllegalStateException("A sign-in goes round in circles");
  }

  /** False if a fault got in the way. */
  boolean approveDevice(String userCode) {
    String route = issuer + "/oauth/device";
    HttpRequest.Builder request = Calls.get(route);
    for (int step = 0; step < MOST_STEPS; step++) {
      Answer answer = send(Kind.PAGE, request);
      if (!answer.is(Result.ACCEPTED)) {
        return false;
      }
      Optional<String> location = answer.response().orElseThrow().headers().firstValue("Location");
      if (location.filter(url -> url.startsWith(route + "/approved")).isPresent()) {
        return true;
      }
      Map<String, String> form = hiddenFields(answer.body());
      form.putAll(Map.of("user_code", userCode, "decision", "approve"));
      if (location.isPresent()) {
        request = Calls.get(location.get());
      } else if (isLogin(answer.body())) {
        request = fillIn(answer.body());
      } else {
        request = Calls.post(form.containsKey("ticket") ? route + "/confirm" : route, form);
      }
    }
    throw new IllegalStateException("A device's approval goes round in circles");
  }

  /** With {@code prompt=none}, so it rests on the login and the consent. Safe on any thread. */
  CompletableFuture<Answer> signInSilently(String client, int grant) {
    return calls.send(
        Kind.SILENT_SIGN_IN,
        grant,
        0,
        withCookies(Calls.get(authorizeUrl(client) + "&prompt=none")),
        response -> codeIn(response).isEmpty());
  }

  static Optional<String> codeIn(HttpResponse<String> response) {
    return response
        .headers()
        .firstValue("Location")
        .flatMap(location -> CODE.matcher(location).results().findFirst())
        .map(found -> found.group(1));
  }

  /** Sends the same wrong password to all servers at once, and from one address. */
  void guess(List<String> servers, String address) {
    Answer page = send(Kind.PAGE, Calls.get(issuer + "/oauth/login"));
    if (page.is(Result.ACCEPTED)) {
      Map<String, String> form = hiddenFields(page.body());
      form.putAll(Map.of("email", Fixtures.email(member), "password", "wrong"));
      Waiting.all(
          servers.stream()
              .map(
                  server ->
                      calls.send(
                          Kind.CONFLICT,
                          0,
                          0,
                          withCookies(Calls.post(server + "/oauth/login", form))
                              .header("X-Forwarded-For", address))));
    }
  }

  private String authorizeUrl(String client) {
    return issuer
        + "/oauth/authorize?"
        + Calls.encode(
            Map.of(
                "response_type",
                "code",
                "client_id",
                client,
                "redirect_uri",
                Fixtures.CALLBACK,
                "scope",
                "openid profile"));
  }

  private HttpRequest.Builder fillIn(String page) {
    Map<String, String> form = hiddenFields(page);
    if (isLogin(page)) {
      sentPassword = true;
      form.putAll(Map.of("email", Fixtures.email(member), "password", Fixtures.PASSWORD));
      return Calls.post(issuer + "/oauth/login", form);
    }
    form.putAll(Map.of("decision", "approve", "remember", "1"));
    return Calls.post(issuer + "/oauth/authorize/consent", form);
  }

  private Answer send(Kind kind, HttpRequest.Builder request) {
    Answer answer =
        calls
            .send(kind, 0, 0, withCookies(request), page -> sentPassword && isLogin(page.body()))
            .join();
    for (String line :
        answer
            .response()
            .map(response -> response.headers().allValues("Set-Cookie"))
            .orElse(List.of())) {
      cookies.put(line.substring(0, line.indexOf('=')), line.substring(0, line.indexOf(';')));
    }
    return answer;
  }

  private HttpRequest.Builder withCookies(HttpRequest.Builder request) {
    return cookies.isEmpty()
        ? request
        : request.header("Cookie", String.join("; ", cookies.values()));
  }

  private static boolean isLogin(String page) {
    return page.contains("type=\"password\"");
  }

  private static Map<String, String> hiddenFields(String page) {
    Map<String, String> fields = new HashMap<>();
    HIDDEN.matcher(page).results().forEach(field -> fields.put(field.group(1), field.group(2)));
    return fields;
  }
}
