package network.foodsharing.oauth.bootstrap.wiring;

import jakarta.ws.rs.container.ContainerRequestFilter;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.account.DisconnectApp;
import network.foodsharing.oauth.application.authorize.Authorize;
import network.foodsharing.oauth.application.authorize.DecideConsent;
import network.foodsharing.oauth.application.authorize.Gate;
import network.foodsharing.oauth.application.authorize.Requests;
import network.foodsharing.oauth.bootstrap.demo.Demo;
import network.foodsharing.oauth.rest.jose.JsonRequestFormats;
import network.foodsharing.oauth.rest.jose.Seals;
import network.foodsharing.oauth.web.account.AppsResource;
import network.foodsharing.oauth.web.authorize.AuthorizeResource;
import network.foodsharing.oauth.web.authorize.OutcomePages;
import network.foodsharing.oauth.web.landing.DemoTour;
import network.foodsharing.oauth.web.landing.LandingResource;
import network.foodsharing.oauth.web.landing.TryItResource;
import network.foodsharing.oauth.web.page.AssetResource;
import network.foodsharing.oauth.web.page.ErrorPages;
import network.foodsharing.oauth.web.page.LanguageFilter;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.security.CookieAuthFilter;
import network.foodsharing.oauth.web.security.Cookies;
import network.foodsharing.oauth.web.security.LoggedIn;
import network.foodsharing.oauth.web.security.PageGuard;
import network.foodsharing.oauth.web.security.Visitor;

/** The members' pages, with their use cases. */
final class WebWiring {
  private WebWiring() {}

  static List<Object> components(Core core) {
    Repositories store = core.store();
    Routes routes = new Routes(core.issuer());
    Cookies cookies = new Cookies(core.issuer());
    Requests requests =
        new Requests(
            store.clients(),
            Seals.forRequests(core.encryption().bytes()),
            new JsonRequestFormats(),
            core.idTokens(),
            core.clock());
    Gate gate =
        new Gate(
            requests,
            core.admission(),
            store.regions(),
            store.grants(),
            core.settings().lifetimes(),
            core.log(),
            core.clock(),
            Optional.of(store.logins()),
            Optional.of(core.brake().calls()));
    Optional<DemoTour> tour =
        core.settings().storage().isDemo()
            ? Optional.of(Demo.tour(core.issuer()))
            : Optional.empty();

    List<Object> components =
        new ArrayList<>(
            List.of(
                new LanguageFilter(),
                new AssetResource(),
                new LandingResource(core.issuer(), tour, core.admins()),
                LoginWiring.logout(core),
                new AppsResource(
                    core.listApps(),
                    core.ownLogins(),
                    new DisconnectApp(
                        store.clients(), store.consents(), store.handover(), core.endGrants()),
                    core.signOutEverywhere(),
                    core.admins(),
                    cookies,
                    core.issuer()),
                LoginWiring.login(core, requests),
                new AuthorizeResource(
                    new Authorize(requests, gate, store.consents()),
                    new DecideConsent(requests, gate, store.consents(), core.clock()),
                    new OutcomePages(routes, new ErrorPages(core.issuer())))));
    tour.ifPresent(demo -> components.add(new TryItResource(core.issuer(), demo)));
    return components;
  }

  static Map<Class<? extends Principal>, ContainerRequestFilter> authentication(Core core) {
    return Map.of(
        Visitor.class,
        new CookieAuthFilter(core.visitors()),
        LoggedIn.class,
        PageGuard.forMembers(core.visitors(), new Routes(core.issuer())));
  }
}
