package network.foodsharing.oauth.bootstrap.wiring;

import java.util.List;
import network.foodsharing.oauth.application.authorize.AuthorizationError;
import network.foodsharing.oauth.application.authorize.AuthorizationRequest;
import network.foodsharing.oauth.application.authorize.PushedRequests;
import network.foodsharing.oauth.application.par.OpenPushedRequests;
import network.foodsharing.oauth.application.par.PushRequest;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.rest.discovery.DiscoveryEntries;
import network.foodsharing.oauth.rest.dpop.DpopHeader;
import network.foodsharing.oauth.rest.http.OAuthError;
import network.foodsharing.oauth.rest.jose.Seals;
import network.foodsharing.oauth.rest.par.PushedRequestResource;
import network.foodsharing.oauth.web.authorize.ErrorWords;

/** Pushed authorization requests. */
record PushedRequestWiring(CommonWiring common) implements Extension {
  @Override
  public List<Object> components() {
    PushRequest push =
        new PushRequest(
            Extensions.requestReader(common),
            seal(),
            common.keepWaiting(),
            common.failures(),
            common.clock());
    return List.of(
        new PushedRequestResource(
            push,
            new DpopHeader(new DpopWiring(common).check()),
            common.callerAddresses(),
            PushedRequestWiring::asJson));
  }

  PushedRequests pushedRequests() {
    return new OpenPushedRequests(
        common.store().singleUses(),
        seal(),
        Seals.forPushedAnswers(common.encryption().bytes()),
        common.store().grants(),
        common.log(),
        common.failures(),
        common.clock());
  }

  @Override
  public void advertise(DiscoveryEntries discovery) {
    discovery.endpoint("pushed_authorization_request_endpoint", PushedRequestResource.ROUTE);
    discovery.flag("require_pushed_authorization_requests", false);
  }

  private Seal<AuthorizationRequest> seal() {
    return Seals.forPushedRequests(common.encryption().bytes());
  }

  private static OAuthError asJson(AuthorizationError error) {
    ErrorWords words = ErrorWords.of(error);
    return new OAuthError(400, words.error(), words.description());
  }
}
