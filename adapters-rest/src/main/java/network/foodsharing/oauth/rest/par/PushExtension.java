package network.foodsharing.oauth.rest.par;

import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.function.Function;
import network.foodsharing.oauth.application.authorize.AuthorizationExtension;
import network.foodsharing.oauth.application.par.PushRequest;
import network.foodsharing.oauth.domain.client.Client;

/** Reads headers of its own from a pushed request. It refuses by throwing an {@code OAuthError}. */
public interface PushExtension {
  PushRequest.Result around(
      Client client,
      ContainerRequestContext request,
      Function<AuthorizationExtension, PushRequest.Result> push);
}
