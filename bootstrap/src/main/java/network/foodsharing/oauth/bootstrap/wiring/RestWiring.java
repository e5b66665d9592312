package network.foodsharing.oauth.bootstrap.wiring;

import jakarta.ws.rs.container.ContainerRequestFilter;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.application.access.RecognizeBearer;
import network.foodsharing.oauth.application.api.ReportMisdirected;
import network.foodsharing.oauth.application.token.AuthenticateClient;
import network.foodsharing.oauth.application.token.IntrospectToken;
import network.foodsharing.oauth.application.token.RecognizeOrigin;
import network.foodsharing.oauth.application.token.RevokeToken;
import network.foodsharing.oauth.application.userinfo.ReadUserinfo;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.grant.Lifetimes;
import network.foodsharing.oauth.persistence.password.PhpPasswords;
import network.foodsharing.oauth.rest.discovery.DiscoveryEntries;
import network.foodsharing.oauth.rest.discovery.DiscoveryResource;
import network.foodsharing.oauth.rest.http.Cors;
import network.foodsharing.oauth.rest.token.CallingClient;
import network.foodsharing.oauth.rest.token.ClientAuthFilter;
import network.foodsharing.oauth.rest.token.GrantHandler;
import network.foodsharing.oauth.rest.token.IntrospectionResource;
import network.foodsharing.oauth.rest.token.RevocationResource;
import network.foodsharing.oauth.rest.token.TokenResource;
import network.foodsharing.oauth.rest.userinfo.BearerAuthFilter;
import network.foodsharing.oauth.rest.userinfo.TokenHolder;
import network.foodsharing.oauth.rest.userinfo.UserinfoResource;

/** The JSON endpoints for apps, with their use cases. */
final class RestWiring {
  private RestWiring() {}

  static List<Object> components(CommonWiring common) {
    Grants grants = common.store().grants();
    Lifetimes lifetimes = common.settings().lifetimes();
    List<Extension> extensions = Extensions.of(common);
    List<GrantHandler> handlers =
        extensions.stream().flatMap(extension -> extension.grantHandlers().stream()).toList();
    DiscoveryEntries discovery = new DiscoveryEntries(common.issuer());
    discovery.supported(
        "grant_types", handlers.stream().map(handler -> handler.type().value()).toList());
    extensions.forEach(extension -> extension.advertise(discovery));
    return List.of(
        new Cors(new RecognizeOrigin(common.store().clients())),
        new DiscoveryResource(discovery, common.keys().all()),
        new TokenResource(
            handlers,
            extensions.stream().flatMap(extension -> extension.onTokenRequests().stream()).toList(),
            common.failures()),
        new RevocationResource(
            new RevokeToken(
                common.accessTokens(),
                common.refreshTokens(),
                common.legacyTrade(),
                grants,
                common.endGrants()),
            extensions.stream().flatMap(extension -> extension.onRevocation().stream()).toList()),
        new IntrospectionResource(
            new IntrospectToken(
                bearers(common),
                common.refreshTokens(),
                grants,
                common.accessCheck(),
                lifetimes,
                common.clock()),
            Extensions.onIntrospection(common),
            common.issuer()),
        new UserinfoResource(new ReadUserinfo(common.disclosure())));
  }

  static Map<Class<? extends Principal>, ContainerRequestFilter> authentication(
      CommonWiring common) {
    AuthenticateClient clients = clients(common);
    RecognizeBearer bearers =
        new RecognizeBearer(
            common.accessTokens(),
            common.store().holdings(),
            common.accessCheck(),
            new ReportMisdirected(common.store().clients(), common.failures())::handle);
    return Map.of(
        CallingClient.class,
        new ClientAuthFilter(
            clients, new KeyPairWiring(common).authentication(), common.failures()),
        TokenHolder.class,
        new DpopWiring(common).around(new BearerAuthFilter(bearers, clients), bearers));
  }

  static RecognizeBearer bearers(CommonWiring common) {
    return new RecognizeBearer(
        common.accessTokens(), common.store().holdings(), common.accessCheck());
  }

  static AuthenticateClient clients(CommonWiring common) {
    return new AuthenticateClient(
        common.store().clients(),
        common.store().registrations(),
        new PhpPasswords(),
        common.log(),
        common.clock(),
        common.failures());
  }
}
