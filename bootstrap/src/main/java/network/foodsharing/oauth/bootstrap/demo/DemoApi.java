package network.foodsharing.oauth.bootstrap.demo;

import java.util.List;
import network.foodsharing.oauth.bootstrap.startup.OwnClients;
import network.foodsharing.oauth.domain.api.ApiSettings;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.scope.Scope;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.rest.api.DemoApiResource;

/** The demo's API and a machine that calls it. A demo from before there were APIs gets them too. */
final class DemoApi {
  private static final Secret SECRET = new Secret("demo-secret");
  private static final List<String> RESOURCE = List.of(DemoApiResource.RESOURCE_URI);
  private static final ClientId BOT = new ClientId("demo-bot");

  private DemoApi() {}

  /** The machine comes last: a start that is cut short does it all again. */
  static void install(OwnClients clients, List<ClientId> apps) {
    if (clients.wasEverRegistered(BOT)) {
      return;
    }
    clients.register(
        OwnClients.withAllScopes(DemoApiResource.CLIENT_ID, "Demo-API")
            .with(BasicSettings.SCOPES, Scopes.of(Scope.OPENID, Scope.PROFILE).names())
            .with(BasicSettings.GRANT_TYPES, List.of())
            .with(ApiSettings.RESOURCE_URI, RESOURCE),
        SECRET);
    ClientInput caller = ClientInput.NOTHING.with(ApiSettings.ALLOWED_RESOURCES, RESOURCE);
    apps.forEach(id -> clients.find(id).ifPresent(app -> clients.change(app, caller)));
    clients.register(
        OwnClients.withAllScopes(BOT.value(), "Demo-Bot")
            .with(BasicSettings.SCOPES, Scopes.of(Scope.OPENID).names())
            .with(BasicSettings.GRANT_TYPES, List.of(GrantType.CLIENT_CREDENTIALS.value()))
            .overriddenBy(caller),
        SECRET);
  }
}
