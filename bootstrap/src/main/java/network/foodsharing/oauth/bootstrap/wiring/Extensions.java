package network.foodsharing.oauth.bootstrap.wiring;

import java.util.ArrayList;
import java.util.List;
import network.foodsharing.oauth.application.authorize.AuthorizationExtension;
import network.foodsharing.oauth.application.authorize.RequestReader;
import network.foodsharing.oauth.rest.jose.JsonRequestFormats;
import network.foodsharing.oauth.rest.token.IntrospectionExtension;

/** The extensions that this server is composed of. Making one does no work. */
final class Extensions {
  private Extensions() {}

  static List<Extension> of(CommonWiring common) {
    List<Extension> all = new ArrayList<>();
    all.add(new CodeFlowWiring(common));
    all.add(new ApiWiring(common));
    all.add(new MachineWiring(common));
    all.add(new DpopWiring(common));
    all.add(new KeyPairWiring(common));
    all.add(new PushedRequestWiring(common));
    all.add(new DeviceWiring(common));
    return all;
  }

  static RequestReader requestReader(CommonWiring common) {
    return new RequestReader(
        new JsonRequestFormats(),
        common.idTokens(),
        new KeyPairWiring(common).signedRequests(),
        onAuthorizationRequests(common),
        common.failures(),
        common.clock());
  }

  static AuthorizationExtension onAuthorizationRequests(CommonWiring common) {
    return of(common).stream()
        .map(Extension::onAuthorizationRequests)
        .reduce(AuthorizationExtension.NONE, AuthorizationExtension::and);
  }

  static List<IntrospectionExtension> onIntrospection(CommonWiring common) {
    return of(common).stream().flatMap(extension -> extension.onIntrospection().stream()).toList();
  }
}
