package network.foodsharing.oauth.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;

/** The stylesheet, the icon and the few scripts. */
@Path("/oauth/assets/{name}")
public final class AssetResource {
  @GET
  public Response get(@PathParam("name") String name, @Context ContainerRequestContext request) {
    Assets.Asset asset = Assets.named(name).orElseThrow(NotFoundException::new);
    // During an upgrade, another node's page may ask for a version that this one does not have.
    boolean lasting = SentParameters.query(request).all(Assets.VERSION).contains(asset.version());
    return Response.ok(asset.text(), asset.type())
        .header(HttpHeaders.CACHE_CONTROL, lasting ? "max-age=31536000, immutable" : "no-cache")
        .header("X-Content-Type-Options", "nosniff")
        .build();
  }
}
