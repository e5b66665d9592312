package network.foodsharing.oauth.bootstrap.switchover;

import com.google.common.base.Splitter;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import network.foodsharing.oauth.bootstrap.harness.AppServer;
import network.foodsharing.oauth.domain.secret.RandomHex;

/**
 * Stands in for the platform's {@code /api/users/current}. As there, a request without a fresh CSRF
 * token makes a new one, and a session keeps only five.
 */
final class PlatformSessions implements HttpHandler {
  private static final int TOKENS_KEPT = 5;

  /** Member ids, by the value of FS_SESSID. */
  final Map<String, Integer> members = new ConcurrentHashMap<>();

  /** Tokens past half of their life, which still work but are replaced at each use. */
  final Set<String> ageing = ConcurrentHashMap.newKeySet();

  final Set<String> cookieNamesSeen = ConcurrentHashMap.newKeySet();

  private final Map<String, Deque<String>> tokens = new HashMap<>();

  synchronized String newToken(String session) {
    Deque<String> kept = tokens.computeIfAbsent(session, unused -> new ArrayDeque<>());
    if (kept.size() == TOKENS_KEPT) {
      kept.removeFirst();
    }
    kept.add(RandomHex.ofBytes(16));
    return kept.getLast();
  }

  synchronized boolean accepts(String session, String token) {
    return tokens.containsKey(session) && tokens.get(session).contains(token);
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    Map<String, String> cookies =
        Splitter.on("; ")
            .omitEmptyStrings()
            .withKeyValueSeparator('=')
            .split(Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Cookie"), ""));
    cookieNamesSeen.addAll(cookies.keySet());
    String session = cookies.getOrDefault("FS_SESSID", "");
    String token = cookies.getOrDefault("FS_CSRF_TOKEN", "");
    if (!session.isEmpty() && (!accepts(session, token) || ageing.contains(token))) {
      exchange
          .getResponseHeaders()
          .add("Set-Cookie", "FS_CSRF_TOKEN=" + newToken(session) + "; path=/; SameSite=Lax");
    }
    Integer id = members.get(session);
    AppServer.answer(id == null ? 401 : 200, "{\"id\": " + id + "}").handle(exchange);
  }
}
