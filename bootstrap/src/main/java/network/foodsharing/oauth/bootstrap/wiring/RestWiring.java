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

  static List<Object> components(Core core) {
    Grants grants = core.store().grants();
    Lifetimes lifetimes = core.settings().lifetimes();
    Disclosure disclosure = new Disclosure(core.settings().pictures());
    TokenMint mint =
        new TokenMint(
            core.accessTokens(), core.idTokens(), core.refreshTokens(), disclosure, lifetimes);
    Settlement settlement =
        new Settlement(
            grants, core.accessCheck(), core.endGrants(), mint, core.keyRing(), core.clock());
    LegacyTrade legacy =
        new LegacyTrade(
            core.legacyTokens(),
            core.store().legacy(),
            core.store().handover(),
            core.brake().members(),
            core.clock());
    return List.of(
        new Cors(new RecognizeOrigin(core.store().clients())),
        new DiscoveryResource(core.issuer(), core.keyRing()),
        new TokenResource(
            new ExchangeCode(settlement, lifetimes),
            new RefreshTokens(core.refreshTokens(), legacy, settlement, lifetimes)),
        new RevocationResource(
            new RevokeToken(
                core.accessTokens(), core.refreshTokens(), legacy, grants, core.endGrants())),
        new IntrospectionResource(
            new IntrospectToken(
                bearers(core),
                core.refreshTokens(),
                grants,
                core.accessCheck(),
                lifetimes,
                core.clock()),
            core.issuer()),
        new UserinfoResource(new ReadUserinfo(disclosure)));
  }

  static Map<Class<? extends Principal>, ContainerRequestFilter> authentication(Core core) {
    return Map.of(
        CallingClient.class,
            new ClientAuthFilter(
                new AuthenticateClient(
                    core.store().clients(),
                    core.store().registrations(),
                    new PhpPasswords(),
                    core.log(),
                    core.clock())),
        TokenHolder.class, new BearerAuthFilter(bearers(core)));
  }

  private static RecognizeBearer bearers(Core core) {
    return new RecognizeBearer(core.accessTokens(), core.store().holdings(), core.accessCheck());
  }
}
