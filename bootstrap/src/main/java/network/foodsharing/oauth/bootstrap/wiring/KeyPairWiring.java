package network.foodsharing.oauth.bootstrap.wiring;

import java.util.Arrays;
import java.util.List;
import network.foodsharing.oauth.application.authorize.SignedRequests;
import network.foodsharing.oauth.application.keypair.AuthenticateByAssertion;
import network.foodsharing.oauth.application.keypair.ReadSignedRequest;
import network.foodsharing.oauth.domain.keypair.KeyAlgorithm;
import network.foodsharing.oauth.rest.discovery.DiscoveryEntries;
import network.foodsharing.oauth.rest.jose.JoseClientJwts;
import network.foodsharing.oauth.rest.keypair.PrivateKeyJwt;
import network.foodsharing.oauth.rest.token.ClientAuthMethod;

/** Clients that sign: {@code private_key_jwt} and request objects. */
record KeyPairWiring(CommonWiring common) implements Extension {
  ClientAuthMethod authentication() {
    return new PrivateKeyJwt(
        new AuthenticateByAssertion(
            common.store().clients(),
            new JoseClientJwts(),
            common.store().singleUses(),
            common.log(),
            common.failures(),
            common.clock()),
        common.issuer());
  }

  SignedRequests signedRequests() {
    return new ReadSignedRequest(
        new JoseClientJwts(), common.issuer(), common.log(), common.clock());
  }

  @Override
  public void advertise(DiscoveryEntries discovery) {
    List<String> algorithms = Arrays.stream(KeyAlgorithm.values()).map(Enum::name).toList();
    discovery.supported("request_object_signing_alg_values", algorithms);
    for (String endpoint : List.of("token", "revocation", "introspection")) {
      discovery.supported(endpoint + "_endpoint_auth_methods", List.of("private_key_jwt"));
      discovery.supported(endpoint + "_endpoint_auth_signing_alg_values", algorithms);
    }
  }
}
