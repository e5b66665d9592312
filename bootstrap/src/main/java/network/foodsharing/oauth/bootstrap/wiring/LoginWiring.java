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

  static LoginResource login(CommonWiring common, Requests requests) {
    Routes routes = new Routes(common.issuer());
    Cookies cookies = new Cookies(common.issuer());
    BrowserBinding binding = new BrowserBinding(cookies);
    Optional<PlatformDetour> detour =
        common
            .takeOver()
            .map(
                takeOver ->
                    new PlatformDetour(
                        takeOver,
                        cookies,
                        common.issuer(),
                        common.settings().platformLogin().orElseThrow()));
    return new LoginResource(
        logIn(common),
        new LoginPage(routes, new DescribeRequest(requests), binding, detour),
        binding,
        cookies,
        new ClientAddresses(common.settings().trustedProxies()),
        routes);
  }

  static LogoutResource logout(CommonWiring common) {
    Repositories store = common.store();
    Cookies cookies = new Cookies(common.issuer());
    LogOut logOut =
        new LogOut(
            common.idTokens(),
            Seals.forLogouts(common.encryption().bytes()),
            store.clients(),
            new EndLogins(
                store.logins(),
                store.platformCookies(),
                common.endGrants(),
                common.log(),
                common.clock()),
            common.failures());
    FindLogins find =
        new FindLogins(
            store.logins(),
            store.browserLogins(),
            store.platformCookies(),
            common.takeOver(),
            store.members(),
            common.clock());
    return new LogoutResource(
        logOut, find, common.ownLogins(), new BrowserBinding(cookies), cookies, common.issuer());
  }

  private static LogIn logIn(CommonWiring common) {
    Repositories store = common.store();
    return new LogIn(
        common.brake().members(),
        new CheckPassword(
            common.brake().members(),
            store.emailSpellings(),
            new PhpPasswords(),
            store.attempts(),
            common.clock()),
        new SecondFactor(
            store.factors(),
            store.usedSteps(),
            store.attempts(),
            Optional.of(new RepeatableCodes(store.codeUses(), store.backupCodes()))),
        Seals.forHalfLogins(common.encryption().bytes()),
        new StartLogin(
            store.logins(),
            store.browserLogins(),
            store.platformCookies(),
            Seals.forKnownAccounts(common.encryption().bytes()),
            common.settings().loginLifetime(),
            common.log()),
        common.log(),
        common.clock());
  }
}
