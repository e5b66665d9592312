package network.foodsharing.oauth.bootstrap.bench.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;

/** Reads the replies on one connection (RFC 9112). */
final class ReplyReader {
  private final InputStream in;
  private final byte[] buffer = new byte[64 * 1024];
  private int start;
  private int end;

  ReplyReader(InputStream in) {
    this.in = in;
  }

  WireReply read(URI address) throws IOException {
    String first = line();
    BenchFailure.unless(
        first.startsWith("HTTP/1.") && first.length() >= 12,
        () -> address + " did not answer in HTTP.");
    int status = Integer.parseInt(first, 9, 12, 10);
    Map<String, List<String>> headers = new HashMap<>();
    for (String line = line(); !line.isEmpty(); line = line()) {
      int colon = line.indexOf(':');
      headers
          .computeIfAbsent(
              line.substring(0, colon).toLowerCase(Locale.ROOT), name -> new ArrayList<>(1))
          .add(line.substring(colon + 1).strip());
    }
    return new WireReply(address, status, headers, body(status, headers).toString(UTF_8));
  }

  private ByteArrayOutputStream body(int status, Map<String, List<String>> headers)
      throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    if (headers.containsKey("transfer-encoding")) {
      for (int size = chunkSize(); size > 0; size = chunkSize()) {
        copy(size, body);
        line();
      }
      line();
    } else if (headers.containsKey("content-length")) {
      copy(Integer.parseInt(headers.get("content-length").get(0)), body);
    } else if (status != 204 && status != 304) {
      body.write(buffer, start, end - start);
      start = end;
      in.transferTo(body);
    }
    return body;
  }

  private int chunkSize() throws IOException {
    return Integer.parseInt(line().split(";", 2)[0].strip(), 16);
  }

  private void copy(int length, ByteArrayOutputStream body) throws IOException {
    for (int left = length; left > 0; ) {
      if (start == end) {
        fill();
      }
      int piece = Math.min(left, end - start);
      body.write(buffer, start, piece);
      start += piece;
      left -= piece;
    }
  }

  private String line() throws IOException {
    for (int length = 0; ; length++) {
      if (start + length == end) {
        fill();
      }
      if (buffer[start + length] == '\n') {
        String line = new String(buffer, start, length, ISO_8859_1).stripTrailing();
        start += length + 1;
        return line;
      }
    }
  }

  private void fill() throws IOException {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    int count = in.read(buffer, end, buffer.length - end);
    if (count <= 0) {
      throw new EOFException("The server's reply broke off, or has an endless line");
    }
    end += count;
  }
}
