package network.foodsharing.oauth.bootstrap.bench.driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.bootstrap.bench.report.BenchFailure;

/** An HTTP reply. The headers' names are in lower case. */
public record WireReply(URI address, int status, Map<String, List<String>> headers, String text) {
  private static final ObjectMapper JSON = new ObjectMapper();

  public Optional<URI> location() {
    return header("location").map(address::resolve);
  }

  public WireReply ok() {
    if (status != 200) {
      throw failure("status 200 was expected");
    }
    return this;
  }

  public BenchFailure failure(String what) {
    String shown = header("location").orElse(text).replaceAll("\\s+", " ");
    return new BenchFailure(
        "%s: %s. It answered %d %s"
            .formatted(
                address.getPath(),
                what,
                status,
                shown.substring(0, Math.min(300, shown.length()))));
  }

  Optional<String> header(String name) {
    return Optional.ofNullable(headers.get(name)).map(values -> values.get(0));
  }

  JsonNode json() throws IOException {
    return JSON.readTree(ok().text());
  }

  /** A member of this reply's JSON that must be there. */
  String required(JsonNode json, String name) {
    String value = json.path(name).textValue();
    if (value == null || value.isEmpty()) {
      throw failure(name + " is missing");
    }
    return value;
  }

  String origin() {
    return address.getScheme() + "://" + address.getRawAuthority();
  }
}
