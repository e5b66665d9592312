package network.foodsharing.oauth.bootstrap.demo;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.ClientOption;
import network.foodsharing.oauth.domain.client.ClientSecret;
import network.foodsharing.oauth.domain.client.ClientSettings;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.client.LogoutUris;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.client.Revision;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.region.RegionPolicy;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.client.MariaDbClients;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.database.Scripts;
import network.foodsharing.oauth.persistence.platform.PlatformRegions;
import network.foodsharing.oauth.persistence.platform.PlatformTables;
import network.foodsharing.oauth.web.landing.DemoTour;
import network.foodsharing.oauth.web.landing.TryItResource;
import network.foodsharing.oauth.web.page.Urls;

/** Fills the embedded database on the first start, and leaves later changes alone. */
public final class Demo {
  private static final ClientId APP = new ClientId("demo-app");
  private static final ClientId REGION_APP = new ClientId("demo-region");
  private static final String CALLBACK = "http://127.0.0.1:9000/callback";
  private static final RegionId EHRENFELD = new RegionId(1567);

  private Demo() {}

  public static void install(Database database, Issuer issuer, Instant now) {
    Clients clients = new MariaDbClients(database);
    String appUri = issuer.url(TryItResource.ROUTE);
    new PlatformTables(database).createStandIn();
    if (new PlatformRegions(database).withAncestors(Set.of(EHRENFELD)).find(EHRENFELD).isEmpty()) {
      Optional<ClientSecret> secret = Optional.of(ClientSecret.of(new Secret("demo-secret")));
      Revision first = Revision.first(Optional.empty(), now);
      RegionPolicy ehrenfeld = new RegionPolicy(Set.of(EHRENFELD), false, false);
      clients.add(
          new Client(
              APP, Optional.empty(), settings("Demo-App", appUri, RegionPolicy.EVERYONE), first));
      clients.add(
          new Client(
              new ClientId("demo-server"),
              secret,
              settings("Demo-Server", CALLBACK, RegionPolicy.EVERYONE),
              first));
      clients.add(
          new Client(REGION_APP, secret, settings("Ehrenfeld-Planer", CALLBACK, ehrenfeld), first));
      // Last, and in one transaction: a start that is cut short does it all again.
      database.runScript(Scripts.read(Demo.class, "/demo.sql"));
    }
    // The app lives on this server, whose port may have changed.
    clients
        .find(APP)
        .filter(app -> app.matchRedirect(appUri).isEmpty())
        .ifPresent(
            app ->
                clients.replace(
                    app.reconfigure(
                        settings(app.name(), appUri, app.settings().regionPolicy()),
                        Optional.empty(),
                        now)));
  }

  public static DemoTour tour(Issuer issuer) {
    String regionSignIn =
        Urls.with(
            issuer.url("/oauth/authorize"),
            new TreeMap<>(
                Map.of(
                    "response_type",
                    "code",
                    "client_id",
                    REGION_APP.value(),
                    "redirect_uri",
                    CALLBACK,
                    "scope",
                    "openid regions",
                    "prompt",
                    "select_account")));
    return new DemoTour(
        List.of(
            new DemoTour.Account("max@example.org", "landing.max"),
            new DemoTour.Account("erika@example.org", "landing.erika"),
            new DemoTour.Account("orga@example.org", "landing.orga")),
        "foodsharing",
        APP.value(),
        regionSignIn);
  }

  private static ClientSettings settings(String name, String redirectUri, RegionPolicy policy) {
    return new ClientSettings(
        name,
        true,
        List.of(new RedirectUri(redirectUri)),
        Scopes.ALL,
        Set.of(GrantType.values()),
        policy,
        ClientOption.DEFAULTS,
        LogoutUris.NONE);
  }
}
