package network.foodsharing.oauth.bootstrap.wiring;

import jakarta.ws.rs.container.ContainerRequestFilter;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.account.DisconnectApp;
import network.foodsharing.oauth.application.account.FindAdmittedApps;
import network.foodsharing.oauth.application.account.ListApps;
import network.foodsharing.oauth.application.authorize.Authorize;
import network.foodsharing.oauth.application.authorize.DecideConsent;
import network.foodsharing.oauth.application.authorize.Gate;
import network.foodsharing.oauth.application.authorize.NameApp;
import network.foodsharing.oauth.application.authorize.Requests;
import network.foodsharing.oauth.bootstrap.demo.Demo;
import network.foodsharing.oauth.rest.api.DemoApiResource;
import network.foodsharing.oauth.rest.jose.Seals;
import network.foodsharing.oauth.web.account.AppsResource;
import network.foodsharing.oauth.web.authorize.AuthorizeResource;
import network.foodsharing.oauth.web.authorize.ErrorResource;
import network.foodsharing.oauth.web.authorize.OutcomePages;
import network.foodsharing.oauth.web.landing.DemoPictureResource;
import network.foodsharing.oauth.web.landing.DemoTour;
import network.foodsharing.oauth.web.landing.LandingResource;
import network.foodsharing.oauth.web.landing.PlatformPageResource;
import network.foodsharing.oauth.web.landing.RegionDemoResource;
import network.foodsharing.oauth.web.landing.TryItResource;
import network.foodsharing.oauth.web.page.AssetResource;
import network.foodsharing.oauth.web.page.ErrorPages;
import network.foodsharing.oauth.web.page.LanguageFilter;
import network.foodsharing.oauth.web.page.PageFrame;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.page.WholePagesOnly;
import network.foodsharing.oauth.web.security.CookieAuthFilter;
import network.foodsharing.oauth.web.security.Cookies;
import network.foodsharing.oauth.web.security.LanguageChoice;
import network.foodsharing.oauth.web.security.LoggedIn;
import network.foodsharing.oauth.web.security.PageGuard;
import network.foodsharing.oauth.web.security.PlatformCookieRelay;
import network.foodsharing.oauth.web.security.Visitor;

/** The members' pages, with their use cases. */
final class WebWiring {
  private WebWiring() {}

  static List<Object> components(CommonWiring common) {
    Repositories store = common.store();
    Routes routes = new Routes(common.issuer());
    Cookies cookies = new Cookies(common.issuer());
    Requests requests =
        new Requests(
            store.clients(),
            Seals.forRequests(common.encryption().bytes()),
            Extensions.requestReader(common),
            new PushedRequestWiring(common).pushedRequests(),
            common.clock());
    Gate gate =
        new Gate(
            requests,
            common.admission(),
            store.regions(),
            store.grants(),
            common.settings().lifetimes(),
            common.log(),
            common.clock(),
            Optional.of(store.loginsWithConsents()),
            Optional.of(common.brake().calls()));
    Optional<DemoTour> tour =
        common.settings().storage().isDemo()
            ? Optional.of(Demo.tour(common.issuer()))
            : Optional.empty();

    OutcomePages outcomes =
        new OutcomePages(
            routes,
            new ErrorPages(common.issuer()),
            new NameApp(requests),
            new ApiWiring(common).apis());
    List<Object> components =
        new ArrayList<>(
            List.of(
                new LanguageFilter(),
                new LanguageChoice(cookies),
                new WholePagesOnly(),
                new PageFrame(common.settings().links()),
                new PlatformCookieRelay(),
                new AssetResource(),
                new LandingResource(common.issuer(), tour, common.admins()),
                LoginWiring.logout(common),
                new AppsResource(
                    new ListApps(store.clients(), store.consents(), store.grants(), common.clock()),
                    new ApiWiring(common).apis(),
                    new FindAdmittedApps(store.clients(), store.regions()),
                    common.ownLogins(),
                    new DisconnectApp(
                        store.clients(), store.consents(), store.handover(), common.endGrants()),
                    common.signOutEverywhere(),
                    common.admins(),
                    cookies,
                    common.issuer()),
                LoginWiring.login(common, requests),
                new AuthorizeResource(
                    new Authorize(requests, gate, store.consents(), store.clientsWithConsents()),
                    new DecideConsent(requests, gate, store.consents(), common.clock()),
                    outcomes),
                new ErrorResource(outcomes)));
    tour.ifPresent(
        demo ->
            components.addAll(
                List.of(
                    new TryItResource(common.issuer(), demo),
                    new RegionDemoResource(common.issuer(), demo),
                    new PlatformPageResource(common.issuer(), demo),
                    new DemoApiResource(
                        RestWiring.clients(common),
                        Extensions.onIntrospection(common),
                        common.issuer()),
                    new DemoPictureResource())));
    return components;
  }

  static Map<Class<? extends Principal>, ContainerRequestFilter> authentication(
      CommonWiring common) {
    return Map.of(
        Visitor.class,
        new CookieAuthFilter(common.visitors()),
        LoggedIn.class,
        PageGuard.forMembers(common.visitors(), new Routes(common.issuer())));
  }
}
