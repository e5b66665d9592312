package network.foodsharing.oauth.bootstrap.wiring;

import java.util.List;
import network.foodsharing.oauth.application.authorize.AuthorizationExtension;
import network.foodsharing.oauth.rest.discovery.DiscoveryEntries;
import network.foodsharing.oauth.rest.token.GrantHandler;
import network.foodsharing.oauth.rest.token.IntrospectionExtension;
import network.foodsharing.oauth.rest.token.RevocationExtension;
import network.foodsharing.oauth.rest.token.TokenExtension;

/** What one extension of the protocol adds to the server. {@link Extensions} lists them. */
interface Extension {
  /** Endpoints, pages and filters of its own. */
  default List<Object> components() {
    return List.of();
  }

  /** Discovery lists their types by itself. */
  default List<GrantHandler> grantHandlers() {
    return List.of();
  }

  default List<TokenExtension> onTokenRequests() {
    return List.of();
  }

  default List<IntrospectionExtension> onIntrospection() {
    return List.of();
  }

  default List<RevocationExtension> onRevocation() {
    return List.of();
  }

  default AuthorizationExtension onAuthorizationRequests() {
    return AuthorizationExtension.NONE;
  }

  default void advertise(DiscoveryEntries discovery) {}
}
