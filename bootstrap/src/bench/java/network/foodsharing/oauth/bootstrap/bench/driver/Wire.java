package network.foodsharing.oauth.bootstrap.bench.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;
import org.jspecify.annotations.Nullable;

/** One thread's keep-alive HTTP/1.1 connection. It blocks, and talks to loopback only. */
public final class Wire implements Closeable {
  private static final Set<String> LOOPBACK = Set.of("127.0.0.1", "localhost", "[::1]");
  private static final int PATIENCE_MILLIS = 20_000;

  /** Servers drop idle connections, some after five seconds. */
  private static final long MAX_IDLE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private @Nullable Socket socket;
  private @Nullable ReplyReader reader;
  private String authority = "";
  private long lastUse;

  /** Headers are whole lines, without their ending. */
  public WireReply get(URI address, List<String> headers) throws IOException {
    return exchange(address, head("GET", address, headers).append("\r\n"));
  }

  public WireReply post(URI address, List<String> headers, Map<String, String> form)
      throws IOException {
    String body = encode(form);
    return exchange(
        address,
        head("POST", address, headers)
            .append("Content-Type: application/x-www-form-urlencoded\r\nContent-Length: ")
            .append(body.length())
            .append("\r\n\r\n")
            .append(body));
  }

  static String encode(Map<String, String> form) {
    StringJoiner pairs = new StringJoiner("&");
    form.forEach(
        (name, value) ->
            pairs.add(URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8)));
    return pairs.toString();
  }

  @Override
  public void close() throws IOException {
    if (socket != null) {
      socket.close();
      socket = null;
    }
  }

  private static StringBuilder head(String method, URI address, List<String> headers) {
    BenchFailure.unless(
        "http".equals(address.getScheme())
            && address.getHost() != null
            && LOOPBACK.contains(address.getHost()),
        () -> address + " is not an http address on loopback.");
    StringBuilder head = new StringBuilder(2048).append(method).append(' ');
    head.append(address.getRawPath().isEmpty() ? "/" : address.getRawPath());
    if (address.getRawQuery() != null) {
      head.append('?').append(address.getRawQuery());
    }
    head.append(" HTTP/1.1\r\nHost: ").append(address.getRawAuthority()).append("\r\n");
    headers.forEach(header -> head.append(header).append("\r\n"));
    return head;
  }

  private WireReply exchange(URI address, StringBuilder request) throws IOException {
    if (socket == null
        || !authority.equals(address.getRawAuthority())
        || System.nanoTime() - lastUse > MAX_IDLE_NANOS) {
      connect(address);
    }
    socket.getOutputStream().write(request.toString().getBytes(ISO_8859_1));
    WireReply reply = reader.read(address);
    lastUse = System.nanoTime();
    if (reply.header("connection").filter("close"::equalsIgnoreCase).isPresent()) {
      close();
    }
    return reply;
  }

  private void connect(URI address) throws IOException {
    close();
    socket = new Socket(address.getHost(), address.getPort() < 0 ? 80 : address.getPort());
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(PATIENCE_MILLIS);
    reader = new ReplyReader(socket.getInputStream());
    authority = address.getRawAuthority();
  }
}
