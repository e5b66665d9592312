package network.foodsharing.oauth.bootstrap.wiring;

import java.util.List;
import network.foodsharing.oauth.application.api.AddressToken;
import network.foodsharing.oauth.application.api.AdmitToApi;
import network.foodsharing.oauth.application.api.FindApis;
import network.foodsharing.oauth.application.api.IntrospectApiToken;
import network.foodsharing.oauth.application.api.ResourceIndicators;
import network.foodsharing.oauth.application.authorize.AuthorizationExtension;
import network.foodsharing.oauth.rest.api.ApiIntrospection;
import network.foodsharing.oauth.rest.api.ResourceParameter;
import network.foodsharing.oauth.rest.token.IntrospectionExtension;
import network.foodsharing.oauth.rest.token.TokenExtension;

/** Access tokens for APIs. */
record ApiWiring(CommonWiring common) implements Extension {
  @Override
  public List<TokenExtension> onTokenRequests() {
    return List.of(resourceParameter());
  }

  @Override
  public AuthorizationExtension onAuthorizationRequests() {
    return new ResourceIndicators(apis());
  }

  @Override
  public List<IntrospectionExtension> onIntrospection() {
    return List.of(
        new ApiIntrospection(
            new IntrospectApiToken(
                RestWiring.bearers(common),
                apis(),
                admit(),
                common.accessCheck(),
                common.disclosure())));
  }

  ResourceParameter resourceParameter() {
    return new ResourceParameter(new AddressToken(apis(), admit(), common.failures()));
  }

  FindApis apis() {
    return new FindApis(common.store().apis(), common.failures());
  }

  private AdmitToApi admit() {
    return new AdmitToApi(common.admission(), common.brake().calls(), common.log());
  }
}
