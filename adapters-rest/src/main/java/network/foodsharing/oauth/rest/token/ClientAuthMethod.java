package network.foodsharing.oauth.rest.token;

import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.Optional;

/** A way for clients to authenticate, beside their secret. */
public interface ClientAuthMethod {
  /** Nothing if the request does not use this method. It throws if it does, and fails. */
  Optional<CallingClient> callerOf(ContainerRequestContext request);
}
