package network.foodsharing.oauth.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.Collections;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A response, read in whichever way a test needs. */
public record Reply(HttpResponse<String> response) {
  public int status() {
    return response.statusCode();
  }

  public String body() {
    return response.body();
  }

  public String url() {
    return response.uri().toString();
  }

  /** Null if it is absent. */
  public String header(String name) {
    return response.headers().firstValue(name).orElse(null);
  }

  public JsonNode json() {
    return Unchecked.get(() -> new ObjectMapper().readTree(body()));
  }

  public String json(String field) {
    return json().path(field).asText(null);
  }

  public Document html() {
    return Jsoup.parse(body(), url());
  }

  public String text() {
    return html().text();
  }

  public boolean isLogin() {
    return !html().select("input[type=password]").isEmpty();
  }

  public boolean isConsent() {
    return !html().select("[name=decision]").isEmpty();
  }

  /** A parameter of the redirect; null if it is absent. */
  public String returned(String name) {
    assertThat(status()).as(body()).isEqualTo(303);
    return URLUtils.parseParameters(URI.create(header("Location")).getRawQuery())
        .getOrDefault(name, Collections.singletonList(null))
        .get(0);
  }

  /** Asserts an RFC 6749 error. */
  public Reply isError(int status, String error) {
    assertThat(status() + " " + json("error")).as(body()).isEqualTo(status + " " + error);
    assertThat(json("error_description")).matches("[ !#-\\[\\]-~]+");
    return this;
  }

  public Reply isOk() {
    assertThat(status()).as(body()).isEqualTo(200);
    return this;
  }
}
