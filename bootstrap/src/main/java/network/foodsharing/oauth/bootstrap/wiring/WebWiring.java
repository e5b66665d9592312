package network.foodsharing.oauth.bootstrap.wiring;

import jakarta.ws.rs.container.ContainerRequestFilter;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.account.DisconnectApp;
import network.foodsharing.oauth.application.account.ListApps;
import network.foodsharing.oauth.application.authorize.Authorize;
import network.foodsharing.oauth.application.authorize.DecideConsent;
import network.foodsharing.oauth.application.authorize.DescribeRequest;
import network.foodsharing.oauth.application.authorize.Gate;
import network.foodsharing.oauth.application.authorize.Requests;
import network.foodsharing.oauth.application.logout.EndLogins;
import network.foodsharing.oauth.application.logout.LogOut;
import network.foodsharing.oauth.application.signin.CheckPassword;
import network.foodsharing.oauth.application.signin.LogIn;
import network.foodsharing.oauth.application.signin.StartLogin;
import network.foodsharing.oauth.bootstrap.demo.Demo;
import network.foodsharing.oauth.domain.secondfactor.SecondFactor;
import network.foodsharing.oauth.persistence.password.PhpPasswords;
import network.foodsharing.oauth.rest.jose.JsonRequestFormats;
import network.foodsharing.oauth.rest.jose.Seals;
import network.foodsharing.oauth.web.account.AppsResource;
import network.foodsharing.oauth.web.authorize.AuthorizeResource;
import network.foodsharing.oauth.web.authorize.OutcomePages;
import network.foodsharing.oauth.web.landing.DemoTour;
import network.foodsharing.oauth.web.landing.LandingResource;
import network.foodsharing.oauth.web.landing.TryItResource;
import network.foodsharing.oauth.web.logout.LogoutResource;
import network.foodsharing.oauth.web.page.AssetResource;
import network.foodsharing.oauth.web.page.ErrorPages;
import network.foodsharing.oauth.web.page.LanguageFilter;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.security.BrowserBinding;
import network.foodsharing.oauth.web.security.ClientAddresses;
import network.foodsharing.oauth.web.security.CookieAuthFilter;
import network.foodsharing.oauth.web.security.Cookies;
import network.foodsharing.oauth.web.security.LoggedIn;
import network.foodsharing.oauth.web.security.PageGuard;
import network.foodsharing.oauth.web.security.Visitor;
import network.foodsharing.oauth.web.signin.LoginPage;
import network.foodsharing.oauth.web.signin.LoginResource;
import network.foodsharing.oauth.web.signin.PlatformDetour;

/** The members' pages, with their use cases. */
final class WebWiring {
  private WebWiring() {}

  static List<Object> components(Core core) {
    Repositories store = core.store();
    Routes routes = new Routes(core.issuer());
    Cookies cookies = new Cookies(core.issuer());
    BrowserBinding binding = new BrowserBinding(cookies);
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
            core.clock());
    LogIn logIn =
        new LogIn(
            store.members(),
            new CheckPassword(store.members(), new PhpPasswords(), store.attempts(), core.clock()),
            new SecondFactor(store.factors(), store.usedSteps(), store.attempts()),
            Seals.forHalfLogins(core.encryption().bytes()),
            new StartLogin(
                store.logins(),
                store.platformCookies(),
                Seals.forKnownAccounts(core.encryption().bytes()),
                core.settings().loginLifetime(),
                core.log()),
            core.log(),
            core.clock());
    Optional<PlatformDetour> detour =
        core.takeOver()
            .map(
                takeOver ->
                    new PlatformDetour(
                        takeOver,
                        cookies,
                        core.issuer(),
                        core.settings().platformLogin().orElseThrow()));
    LogOut logOut =
        new LogOut(
            core.idTokens(),
            Seals.forLogouts(core.encryption().bytes()),
            store.clients(),
            new EndLogins(
                store.logins(),
                store.platformCookies(),
                core.endGrants(),
                core.log(),
                core.clock()));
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
                new LogoutResource(logOut, binding, cookies, core.issuer()),
                new AppsResource(
                    new ListApps(store.clients(), store.consents(), store.grants(), core.clock()),
                    new DisconnectApp(
                        store.clients(), store.consents(), store.handover(), core.endGrants()),
                    core.signOutEverywhere(),
                    core.admins(),
                    cookies,
                    core.issuer()),
                new LoginResource(
                    logIn,
                    new LoginPage(routes, new DescribeRequest(requests), binding),
                    detour,
                    binding,
                    cookies,
                    new ClientAddresses(core.settings().trustedProxies()),
                    routes),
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
