package network.foodsharing.oauth.web.landing;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** Max's picture, which the platform would serve, in whichever folder the settings put it. */
@Path("/{folder: (?:.+/)?}12345.jpg")
public final class DemoPictureResource {
  @GET
  public Response get() {
    return Response.ok(DemoPictureResource.class.getResourceAsStream("/demo/max.jpg"), "image/jpeg")
        .header("X-Content-Type-Options", "nosniff")
        .build();
  }
}
