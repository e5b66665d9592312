package network.foodsharing.oauth.bootstrap.wiring;

import jakarta.ws.rs.container.ContainerRequestFilter;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.application.access.RecognizeBearer;
import network.foodsharing.oauth.application.token.AuthenticateClient;
import network.foodsharing.oauth.application.token.ExchangeCode;
import network.foodsharing.oauth.application.token.IntrospectToken;
import network.foodsharing.oauth.application.token.LegacyTrade;
import network.foodsharing.oauth.application.token.RecognizeOrigin;
import network.foodsharing.oauth.application.token.RefreshTokens;
import network.foodsharing.oauth.application.token.RevokeToken;
import network.foodsharing.oauth.application.token.Settlement;
import network.foodsharing.oauth.application.token.TokenMint;
import network.foodsharing.oauth.application.userinfo.ReadUserinfo;
import network.foodsharing.oauth.domain.claim.Disclosure;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.grant.Lifetimes;
import network.foodsharing.oauth.persistence.password.PhpPasswords;
import network.foodsharing.oauth.rest.discovery.DiscoveryResource;
import network.foodsharing.oauth.rest.http.Cors;
import network.foodsharing.oauth.rest.token.CallingClient;
import network.foodsharing.oauth.rest.token.ClientAuthFilter;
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
    Disclosure disclosure = new Disclosure(common.settings().pictures());
    TokenMint mint =
        new TokenMint(
            common.accessTokens(),
            common.idTokens(),
            common.refreshTokens(),
            disclosure,
            lifetimes);
    Settlement settlement =
        new Settlement(
            grants,
            common.store().grantsWithMembers(),
            common.accessCheck(),
            common.endGrants(),
            mint,
            common.keys().all(),
            common.clock());
    LegacyTrade legacy =
        new LegacyTrade(
            common.legacyTokens(),
            common.store().legacy(),
            common.store().handover(),
            common.brake().members(),
            common.clock());
    return List.of(
        new Cors(new RecognizeOrigin(common.store().clients())),
        new DiscoveryResource(common.issuer(), common.keys().all()),
        new TokenResource(
            new ExchangeCode(settlement, lifetimes),
            new RefreshTokens(common.refreshTokens(), legacy, settlement, lifetimes),
            common.failures()),
        new RevocationResource(
            new RevokeToken(
                common.accessTokens(), common.refreshTokens(), legacy, grants, common.endGrants())),
        new IntrospectionResource(
            new IntrospectToken(
                bearers(common),
                common.refreshTokens(),
                grants,
                common.accessCheck(),
                lifetimes,
                common.clock()),
            common.issuer()),
        new UserinfoResource(new ReadUserinfo(disclosure)));
  }

  static Map<Class<? extends Principal>, ContainerRequestFilter> authentication(
      CommonWiring common) {
    AuthenticateClient clients =
        new AuthenticateClient(
            common.store().clients(),
            common.store().registrations(),
            new PhpPasswords(),
            common.log(),
            common.clock(),
            common.failures());
    return Map.of(
        CallingClient.class, new ClientAuthFilter(clients, common.failures()),
        TokenHolder.class, new BearerAuthFilter(bearers(common), clients));
  }

  private static RecognizeBearer bearers(CommonWiring common) {
    return new RecognizeBearer(
        common.accessTokens(), common.store().holdings(), common.accessCheck());
  }
}
