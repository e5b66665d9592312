package network.foodsharing.oauth.bootstrap.wiring;

import java.util.ArrayList;
import java.util.List;
import network.foodsharing.oauth.application.authorize.AuthorizationExtension;

/** The extensions that this server is composed of. Making one does no work. */
final class Extensions {
  private Extensions() {}

  static List<Extension> of(CommonWiring common) {
    List<Extension> all = new ArrayList<>();
    all.add(new CodeFlowWiring(common));
    return all;
  }

  static AuthorizationExtension onAuthorizationRequests(CommonWiring common) {
    return of(common).stream()
        .map(Extension::onAuthorizationRequests)
        .reduce(AuthorizationExtension.NONE, AuthorizationExtension::and);
  }
}
