package network.foodsharing.oauth.rest.token;

import io.dropwizard.auth.Auth;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import network.foodsharing.oauth.application.token.RevokeToken;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.rest.http.Forms;
import network.foodsharing.oauth.rest.json.Json;

/**
 * Token revocation (RFC 7009). We tell the kinds of token apart ourselves, so hints are ignored.
 */
@Path("/oauth/revoke")
public final class RevocationResource {
  private final RevokeToken revoke;

  public RevocationResource(RevokeToken revoke) {
    this.revoke = revoke;
  }

  @POST
  public Response revoke(@Auth CallingClient caller, @Context ContainerRequestContext request) {
    revoke.handle(caller.client(), new Secret(Forms.required(Forms.of(request), "token")));
    return Json.uncached(200, Json.object()).build();
  }
}
