package network.foodsharing.oauth.bootstrap.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Single requests, with no cookies and no redirects followed. */
public final class Http {
  public static final String FORM = "application/x-www-form-urlencoded";
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private Http() {}

  public static Reply get(String url, String... headers) {
    return send("GET", url, null, headers);
  }

  public static Reply post(String url, Map<String, String> form, String... headers) {
    return send(
        "POST",
        url,
        encode(form),
        Stream.concat(Stream.of("Content-Type", FORM), Arrays.stream(headers))
            .toArray(String[]::new));
  }

  public static Reply send(String method, String url, String body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url))
            .timeout(Duration.ofSeconds(60))
            .method(
                method,
                body == null
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofString(body));
    if (headers.length > 0) {
      request.headers(headers);
    }
    return new Reply(
        Unchecked.get(() -> CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString())));
  }

  public static String encode(Map<String, String> parameters) {
    return parameters.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + URLEncoder.encode(entry.getValue(), UTF_8))
        .collect(joining("&"));
  }

  /** Names and values in turn. A later value replaces an earlier one, and null removes it. */
  public static Map<String, String> with(Map<String, String> base, String... pairs) {
    Map<String, String> result = new LinkedHashMap<>(base);
    for (int i = 0; i < pairs.length; i += 2) {
      result.put(pairs[i], pairs[i + 1]);
    }
    result.values().removeIf(Objects::isNull);
    return result;
  }
}
