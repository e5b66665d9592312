package network.foodsharing.oauth.bootstrap.wiring;

import java.util.Optional;
import network.foodsharing.oauth.application.authorize.DescribeRequest;
import network.foodsharing.oauth.application.authorize.Requests;
import network.foodsharing.oauth.application.logout.EndLogins;
import network.foodsharing.oauth.application.logout.FindLogins;
import network.foodsharing.oauth.application.logout.LogOut;
import network.foodsharing.oauth.application.signin.CheckPassword;
import network.foodsharing.oauth.application.signin.LogIn;
import network.foodsharing.oauth.application.signin.StartLogin;
import network.foodsharing.oauth.domain.secondfactor.RepeatableCodes;
import network.foodsharing.oauth.domain.secondfactor.SecondFactor;
import network.foodsharing.oauth.persistence.password.PhpPasswords;
import network.foodsharing.oauth.rest.jose.Seals;
import network.foodsharing.oauth.web.logout.LogoutResource;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.security.BrowserBinding;
import network.foodsharing.oauth.web.security.ClientAddresses;
import network.foodsharing.oauth.web.security.Cookies;
import network.foodsharing.oauth.web.signin.LoginPage;
import network.foodsharing.oauth.web.signin.LoginResource;
import network.foodsharing.oauth.web.signin.PlatformDetour;

/** The pages for logging in and out, with their use cases. */
final class LoginWiring {
  private LoginWiring() {}

  static LoginResource login(Core core, Requests requests) {
    Routes routes = new Routes(core.issuer());
    Cookies cookies = new Cookies(core.issuer());
    BrowserBinding binding = new BrowserBinding(cookies);
    Optional<PlatformDetour> detour =
        core.takeOver()
            .map(
                takeOver ->
                    new PlatformDetour(
                        takeOver,
                        cookies,
                        core.issuer(),
                        core.settings().platformLogin().orElseThrow()));
    return new LoginResource(
        logIn(core),
        new LoginPage(routes, new DescribeRequest(requests), binding),
        detour,
        binding,
        cookies,
        new ClientAddresses(core.settings().trustedProxies()),
        routes);
  }

  static LogoutResource logout(Core core) {
    Repositories store = core.store();
    Cookies cookies = new Cookies(core.issuer());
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
    FindLogins find =
        new FindLogins(
            store.logins(),
            store.browserLogins(),
            store.platformCookies(),
            core.takeOver(),
            store.members(),
            core.clock());
    return new LogoutResource(
        logOut, find, core.ownLogins(), new BrowserBinding(cookies), cookies, core.issuer());
  }

  private static LogIn logIn(Core core) {
    Repositories store = core.store();
    return new LogIn(
        core.brake().members(),
        new CheckPassword(
            core.brake().members(),
            store.emailSpellings(),
            new PhpPasswords(),
            store.attempts(),
            core.clock()),
        new SecondFactor(
            store.factors(),
            store.usedSteps(),
            store.attempts(),
            Optional.of(new RepeatableCodes(store.codeUses(), store.backupCodes()))),
        Seals.forHalfLogins(core.encryption().bytes()),
        new StartLogin(
            store.logins(),
            store.browserLogins(),
            store.platformCookies(),
            Seals.forKnownAccounts(core.encryption().bytes()),
            core.settings().loginLifetime(),
            core.log()),
        core.log(),
        core.clock());
  }
}
