package network.foodsharing.oauth.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The stylesheet, the icon and the few scripts. */
@Path("/oauth/assets/{name}")
public final class AssetResource {
  private static final Pattern NAME = Pattern.compile("[a-z-]+\\.(css|js|svg)");
  private static final Map<String, String> TYPES =
      Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  @GET
  public Response get(@PathParam("name") String name) throws IOException {
    Matcher parts = NAME.matcher(name);
    try (InputStream file =
        parts.matches() ? AssetResource.class.getResourceAsStream("/assets/" + name) : null) {
      if (file == null) {
        throw new NotFoundException();
      }
      return Response.ok(file.readAllBytes(), TYPES.get(parts.group(1)) + ";charset=utf-8")
          .header(HttpHeaders.CACHE_CONTROL, "max-age=600")
          .header("X-Content-Type-Options", "nosniff")
          .build();
    }
  }
}
