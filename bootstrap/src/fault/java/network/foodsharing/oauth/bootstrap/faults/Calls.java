package network.foodsharing.oauth.bootstrap.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import network.foodsharing.oauth.bootstrap.faults.Event.Kind;
import network.foodsharing.oauth.bootstrap.faults.Event.Result;

/** Sends requests, and records each in the history. */
final class Calls {
  /** Shorter than a long pause, so that some requests are handled after their app gave up. */
  private static final Duration TIMEOUT = Duration.ofSeconds(6);

  record Answer(Result result, Optional<HttpResponse<String>> response) {
    boolean is(Result wanted) {
      return result == wanted;
    }

    String body() {
      return response.orElseThrow().body();
    }
  }

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final History history;

  Calls(History history) {
    this.history = history;
  }

  static HttpRequest.Builder get(String url) {
    return HttpRequest.newBuilder(URI.create(url)).timeout(TIMEOUT);
  }

  static HttpRequest.Builder post(String url, Map<String, String> form) {
    return get(url)
        .header("Content-Type", "application/x-www-form-urlencoded")
        .POST(HttpRequest.BodyPublishers.ofString(encode(form)));
  }

  static String encode(Map<String, String> form) {
    return form.entrySet().stream()
        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
        .collect(joining("&"));
  }

  static Result resultOf(int status) {
    if (status == 0 || status >= 500) {
      return Result.UNKNOWN;
    }
    return status < 400 ? Result.ACCEPTED : Result.REFUSED;
  }

  /** {@code refusal} recognizes one that comes with a good status. */
  CompletableFuture<Answer> send(
      Kind kind,
      int grant,
      long token,
      HttpRequest.Builder request,
      Predicate<HttpResponse<String>> refusal) {
    long began = history.now();
    return client
        .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
        // The request's own timeout ends with the headers.
        .orTimeout(2 * TIMEOUT.toSeconds(), TimeUnit.SECONDS)
        .handle(
            (response, fault) -> {
              int status = response == null ? 0 : response.statusCode();
              Result result =
                  resultOf(status) == Result.ACCEPTED && refusal.test(response)
                      ? Result.REFUSED
                      : resultOf(status);
              history.add(new Event(kind, grant, token, began, history.now(), status, result));
              return new Answer(result, Optional.ofNullable(response));
            });
  }

  CompletableFuture<Answer> send(Kind kind, int grant, long token, HttpRequest.Builder request) {
    return send(kind, grant, token, request, response -> false);
  }

  /** Repeats the call until it gets an answer other than a 5xx. */
  static Answer retry(Supplier<CompletableFuture<Answer>> call) {
    AtomicReference<Answer> last = new AtomicReference<>();
    Waiting.until(
        "an answer",
        () -> {
          last.set(call.get().join());
          return !last.get().is(Result.UNKNOWN);
        });
    return last.get();
  }

  /** Not recorded. */
  boolean answers(String url) {
    return client
        .sendAsync(get(url).build(), HttpResponse.BodyHandlers.discarding())
        .handle((response, fault) -> response != null && response.statusCode() == 200)
        .join();
  }
}
