package network.foodsharing.oauth.bootstrap.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OddInputTest extends OnTheDemo {
  private static final List<String> NAMES =
      List.of(
          "response_type",
          "response_mode",
          "client_id",
          "client_secret",
          "redirect_uri",
          "scope",
          "state",
          "nonce",
          "code_challenge",
          "code_challenge_method",
          "prompt",
          "max_age",
          "id_token_hint",
          "login_hint",
          "ui_locales",
          "claims",
          "request",
          "grant_type",
          "code",
          "code_verifier",
          "refresh_token",
          "token",
          "access_token",
          "ticket",
          "next",
          "decision",
          "post_logout_redirect_uri",
          "identifier",
          "name",
          "redirect_uris",
          "required_region_ids",
          "region_search",
          "member",
          "q",
          "client",
          "done");
  private static final List<String> VALUES =
      List.of(
          "",
          "%00",
          "%0D%0ALocation:x",
          "%FF%FE",
          "%ED%A0%80",
          "%F0%9F%A5%95",
          "-1",
          "9999999999",
          "99999999999999999999",
          "a.b.c",
          "....",
          "e30.e30.",
          "eyJhbGciOjF9.e30.",
          "%7B%7D",
          "%5B".repeat(100),
          "null",
          "x".repeat(5000),
          "https://evil.example",
          "%7B%7Bt%7D%7D",
          "%27%22%3C",
          "none",
          "refresh_token",
          "+");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/oauth/authorize",
        "/oauth/authorize/resume",
        "/oauth/authorize/consent",
        "/oauth/login/code",
        "/oauth/token",
        "/oauth/userinfo",
        "/oauth/revoke",
        "/oauth/introspect",
        "/oauth/par",
        "/oauth/logout",
        "/oauth/apps/disconnect",
        "/admin/oauthclients",
        "/admin/oauthclients/-/new",
        "/admin/oauthclients/demo-region",
        "/api/admin/oauthclients"
      })
  void randomParametersGetNo500AndNoRedirectToAStranger(String route) {
    member.set("rolle", 4);
    signIn();
    String csrf = browser.open(server.url("/oauth/apps")).html().selectFirst("[name=csrf]").val();
    java.util.Random random = new java.util.Random(route.hashCode());
    for (int round = 0; round < 60; round++) {
      Map<String, String> sent = new HashMap<>();
      app.request("csrf", csrf, "client_secret", app.secret(), "grant_type", "authorization_code")
          .forEach((name, value) -> sent.put(name, URLEncoder.encode(value, UTF_8)));
      IntStream.range(0, 4)
          .forEach(
              count ->
                  sent.put(
                      NAMES.get(random.nextInt(NAMES.size())),
                      VALUES.get(random.nextInt(VALUES.size()))));
      String text =
          sent.entrySet().stream()
              .map(entry -> entry.getKey() + "=" + entry.getValue())
              .collect(joining("&"));
      Reply reply =
          round % 2 == 0
              ? Http.get(server.url(route + "?" + text), browser.headers())
              : Http.send(
                  "POST", server.url(route), text, browser.headers("Content-Type", Http.FORM));

      assertThat(reply.status()).as(text).isLessThan(500);
      assertThat(Objects.requireNonNullElse(reply.header("Location"), server.url("/")))
          .as(text)
          .matches(
              url -> url.startsWith(server.url("/")) || url.startsWith(TestApp.CALLBACK + "?"));
    }
  }

  @Test
  void sizesAreLimited() throws IOException {
    String url = server.url("/oauth/token");
    Http.send("POST", url, "a=" + "x".repeat(256 * 1024 - 2), "Content-Type", Http.FORM)
        .isError(401, "invalid_client");
    assertThat(
            firstLine(
                "POST /oauth/token HTTP/1.1\r\nHost: localhost\r\nContent-Length: 262145\r\n\r\n"))
        .contains("413");
    assertThat(firstLine("GET /?" + "x".repeat(64_000) + " HTTP/1.1\r\nHost: localhost\r\n\r\n"))
        .contains("200");
    assertThat(firstLine("GET /?" + "x".repeat(65_600) + " HTTP/1.1\r\nHost: localhost\r\n\r\n"))
        .contains("414");
    assertThat(firstLine("GET /oauth/authorize?client_id=%zz HTTP/1.1\r\nHost: localhost\r\n\r\n"))
        .contains("400");
    assertThat(
            new AdminApi(server)
                .patch(app.id(), "'name': " + "[".repeat(31) + "]".repeat(31))
                .body())
        .contains("must be a string");
    assertThat(
            new AdminApi(server)
                .patch(app.id(), "'name': " + "[".repeat(32) + "]".repeat(32))
                .body())
        .contains("nested too deeply");
  }

  private String firstLine(String request) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(server.url("")).getPort())) {
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readNBytes(12), UTF_8);
    }
  }
}
