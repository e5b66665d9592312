package network.foodsharing.oauth.bootstrap.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A small site on loopback that plays an app's part, and notes what it is sent. */
public final class AppServer implements AutoCloseable {
  /** One request, with its query and form parameters together. */
  public record Received(String method, String path, Map<String, List<String>> parameters) {
    public String get(String name) {
      return parameters.containsKey(name) ? parameters.get(name).get(0) : null;
    }
  }

  private final int port = FreePorts.next();
  private final List<Received> received = new CopyOnWriteArrayList<>();
  private final Map<String, HttpHandler> routes = new ConcurrentHashMap<>();
  private HttpServer server;

  public AppServer start() {
    server =
        Unchecked.get(
            () ->
                HttpServer.create(
                    new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0));
    server.setExecutor(task -> new Thread(task).start());
    server.createContext("/", this::handle);
    server.start();
    return this;
  }

  public AppServer on(String path, HttpHandler handler) {
    routes.put(path, handler);
    return this;
  }

  public static HttpHandler answer(int status, String body, String... header) {
    return exchange -> {
      exchange.getResponseHeaders().add("Content-Type", "text/html;charset=utf-8");
      if (header.length > 0) {
        exchange.getResponseHeaders().add(header[0], header[1]);
      }
      byte[] bytes = body.getBytes(UTF_8);
      exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
      exchange.getResponseBody().write(bytes);
    };
  }

  /** Another site than the server's, which is at localhost. */
  public String url(String path) {
    return "http://127.0.0.1:" + port + path;
  }

  public List<Received> received(String path) {
    return received.stream().filter(request -> request.path().equals(path)).toList();
  }

  /** Waits for the request with this number, counted from 1. */
  public Received await(String path, int number) {
    Unchecked.await("request " + number + " to " + path, () -> received(path).size() >= number);
    return received(path).get(number - 1);
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String sent =
          Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")
              + "&"
              + new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      String path = exchange.getRequestURI().getPath();
      received.add(
          new Received(
              exchange.getRequestMethod(),
              path,
              com.nimbusds.oauth2.sdk.util.URLUtils.parseParameters(sent)));
      routes.getOrDefault(path, answer(200, "<h1>The app</h1>")).handle(exchange);
    }
  }

  @Override
  public void close() {
    if (server != null) {
      server.stop(0);
    }
  }
}
