package network.foodsharing.oauth.bootstrap.wiring;

import java.util.List;
import network.foodsharing.oauth.application.access.RecognizeBearer;
import network.foodsharing.oauth.application.authorize.AuthorizationExtension;
import network.foodsharing.oauth.application.dpop.CheckProof;
import network.foodsharing.oauth.application.dpop.CodeBinding;
import network.foodsharing.oauth.rest.discovery.DiscoveryEntries;
import network.foodsharing.oauth.rest.dpop.DpopAuthFilter;
import network.foodsharing.oauth.rest.dpop.DpopHeader;
import network.foodsharing.oauth.rest.jose.JwtProofs;
import network.foodsharing.oauth.rest.token.TokenExtension;
import network.foodsharing.oauth.rest.userinfo.BearerAuthFilter;

/** Tokens that are bound to a key of the app. */
record DpopWiring(CommonWiring common) implements Extension {
  @Override
  public List<TokenExtension> onTokenRequests() {
    return List.of(new DpopHeader(check()));
  }

  @Override
  public AuthorizationExtension onAuthorizationRequests() {
    return new CodeBinding();
  }

  @Override
  public void advertise(DiscoveryEntries discovery) {
    discovery.supported("dpop_signing_alg_values", JwtProofs.ALGORITHMS);
  }

  DpopAuthFilter around(BearerAuthFilter filter, RecognizeBearer bearers) {
    return new DpopAuthFilter(filter, bearers, check());
  }

  CheckProof check() {
    return new CheckProof(
        new JwtProofs(),
        common.store().singleUses(),
        common.store().clients(),
        common.issuer(),
        common.log(),
        common.failures(),
        common.clock());
  }
}
