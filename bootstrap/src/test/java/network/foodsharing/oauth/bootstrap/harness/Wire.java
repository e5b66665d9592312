package network.foodsharing.oauth.bootstrap.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;

/** A bare connection to a server under test, for requests that no HTTP client would send. */
public final class Wire implements AutoCloseable {
  private final Socket socket;

  public Wire(TestServer server) {
    int port = URI.create(server.url("")).getPort();
    socket = Unchecked.get(() -> new Socket(InetAddress.getLoopbackAddress(), port));
  }

  /** The head of a form for the token endpoint. */
  public static String post(String... headers) {
    return "POST /oauth/token HTTP/1.1\r\nHost: localhost\r\nContent-Type: %s\r\n%s\r\n\r\n"
        .formatted(Http.FORM, String.join("\r\n", headers));
  }

  public Wire send(String text) {
    try {
      socket.getOutputStream().write(text.getBytes(UTF_8));
    } catch (IOException dropped) {
      // Reading shows what the server has made of it.
    }
    return this;
  }

  /** Reads the head of the next answer. */
  public int status() {
    return Unchecked.get(
        () -> {
          socket.setSoTimeout(60_000);
          StringBuilder head = new StringBuilder();
          while (head.indexOf("\r\n\r\n") < 0) {
            int next = socket.getInputStream().read();
            assertThat(next).as("an answer, after '%s'", head).isNotNegative();
            head.append((char) next);
          }
          return Integer.parseInt(head.substring(9, 12));
        });
  }

  /** Discards whatever the server has sent. */
  public boolean isDropped() {
    try {
      socket.setSoTimeout(1);
      socket.getInputStream().transferTo(OutputStream.nullOutputStream());
      return true;
    } catch (SocketTimeoutException open) {
      return false;
    } catch (IOException reset) {
      return true;
    }
  }

  @Override
  public void close() {
    Unchecked.run(socket::close);
  }
}
