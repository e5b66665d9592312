package network.foodsharing.oauth.web.signin;

import io.dropwizard.auth.Auth;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Optional;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.application.signin.LogIn;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.web.page.Page;
import network.foodsharing.oauth.web.page.Requested;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.security.BrowserBinding;
import network.foodsharing.oauth.web.security.Cookies;
import network.foodsharing.oauth.web.security.Visitor;

/** Logs members in. */
@Path("/oauth/login")
public final class LoginResource {
  private final LogIn logIn;
  private final LoginPage page;
  private final BrowserBinding binding;
  private final Cookies cookies;
  private final Routes routes;

  public LoginResource(
      LogIn logIn, LoginPage page, BrowserBinding binding, Cookies cookies, Routes routes) {
    this.logIn = logIn;
    this.page = page;
    this.binding = binding;
    this.cookies = cookies;
    this.routes = routes;
  }

  @GET
  public Response form(@Auth Optional<Visitor> visitor, @Context ContainerRequestContext request) {
    return page.show(
        200, Optional.empty(), Requested.query(request), visitor.map(Visitor::signedIn), request);
  }

  @POST
  public Response submit(
      @Auth Optional<Visitor> visitor, @Context ContainerRequestContext request) {
    Parameters form = Requested.form(request);
    Optional<SignedIn> earlier = visitor.map(Visitor::signedIn);
    if (!binding.accepts(request)) {
      return page.show(403, Optional.of("login.stale_form"), form, earlier, request);
    }
    LogIn.Result result =
        logIn.handle(
            form.get("email").orElse(""),
            new Secret(form.get("password").orElse("")),
            earlier.map(SignedIn::login));
    if (result instanceof LogIn.LoggedIn login) {
      return Page.redirect(routes.afterLogin(form))
          .header(HttpHeaders.SET_COOKIE, cookies.setLogin(login.cookie(), login.lifetime()))
          .build();
    }
    String reason = ((LogIn.Refused) result).reason().name().toLowerCase(Locale.ROOT);
    return page.show(200, Optional.of("login.refused." + reason), form, earlier, request);
  }
}
