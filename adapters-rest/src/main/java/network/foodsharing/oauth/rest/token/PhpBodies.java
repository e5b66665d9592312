package network.foodsharing.oauth.rest.token;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.rest.http.Forms;
import network.foodsharing.oauth.rest.json.Json;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/** Reads the bodies that PHP took for a form: a form, {@code multipart/form-data} and JSON. */
final class PhpBodies {
  private PhpBodies() {}

  /** What is none of those, or is damaged, holds nothing. */
  static Parameters read(ContainerRequestContext request) throws IOException {
    if (Forms.hasForm(request)) {
      return Forms.of(request);
    }
    String type = Objects.requireNonNullElse(request.getHeaderString(HttpHeaders.CONTENT_TYPE), "");
    String lower = type.toLowerCase(Locale.ROOT);
    if (lower.startsWith(MediaType.APPLICATION_JSON)) {
      return new Parameters(json(request.getEntityStream().readAllBytes()));
    }
    return new Parameters(
        lower.startsWith(MediaType.MULTIPART_FORM_DATA)
            ? multipart(type, request.getEntityStream().readAllBytes())
            : Map.of());
  }

  private static Map<String, List<String>> json(byte[] body) {
    try {
      return Json.parse(new String(body, UTF_8))
          .propertyStream()
          .filter(member -> member.getValue().isValueNode() && !member.getValue().isNull())
          .collect(toMap(Map.Entry::getKey, member -> List.of(member.getValue().asText())));
    } catch (JsonProcessingException malformed) {
      return Map.of();
    }
  }

  private static Map<String, List<String>> multipart(String type, byte[] body) {
    Fields fields = new Fields();
    try {
      String boundary = MultiPart.extractBoundary(type);
      if (boundary != null) {
        new MultiPart.Parser(boundary, fields)
            .parse(Content.Chunk.from(ByteBuffer.wrap(body), true));
      }
      return fields.found;
    } catch (IllegalArgumentException malformed) {
      return Map.of();
    }
  }

  private static final class Fields extends MultiPart.AbstractPartsListener {
    private final Map<String, List<String>> found = new HashMap<>();
    private final StringBuilder value = new StringBuilder();

    @Override
    public void onPartContent(Content.Chunk chunk) {
      value.append(UTF_8.decode(chunk.getByteBuffer().slice()));
    }

    @Override
    public void onPart(@Nullable String name, @Nullable String fileName, HttpFields headers) {
      found
          .computeIfAbsent(Objects.requireNonNullElse(name, ""), first -> new ArrayList<>())
          .add(value.toString());
      value.setLength(0);
    }

    @Override
    public void onFailure(Throwable failure) {
      found.clear();
    }
  }
}
