package network.foodsharing.oauth.web.signin;

import io.dropwizard.auth.Auth;
import jakarta.servlet.http.HttpServletRequest;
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
import network.foodsharing.oauth.application.signin.Browser;
import network.foodsharing.oauth.application.signin.LogIn;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.secondfactor.HalfLogin;
import network.foodsharing.oauth.domain.secondfactor.SecondFactor;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.throttle.KnownAccounts;
import network.foodsharing.oauth.web.page.Page;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.page.SentParameters;
import network.foodsharing.oauth.web.security.BrowserBinding;
import network.foodsharing.oauth.web.security.ClientAddresses;
import network.foodsharing.oauth.web.security.Cookies;
import network.foodsharing.oauth.web.security.Visitor;

/** Logs members in: the password, then the code of a second factor. */
@Path(LoginResource.ROUTE)
public final class LoginResource {
  static final String ROUTE = "/oauth/login";
  private static final String HALF = "half_login";
  private static final String KNOWN = "known";

  private final LogIn logIn;
  private final LoginPage page;

  private final BrowserBinding binding;
  private final Cookies cookies;
  private final ClientAddresses addresses;
  private final Routes routes;

  public LoginResource(
      LogIn logIn,
      LoginPage page,
      BrowserBinding binding,
      Cookies cookies,
      ClientAddresses addresses,
      Routes routes) {
    this.addresses = addresses;
    this.logIn = logIn;
    this.page = page;

    this.binding = binding;
    this.cookies = cookies;
    this.routes = routes;
  }

  @GET
  public Response form(@Auth Optional<Visitor> visitor, @Context ContainerRequestContext request) {
    Parameters query = SentParameters.query(request);
    if (visitor.isPresent() && query.has(PlatformDetour.RETURNED)) {
      return Page.redirect(routes.afterLogin(query)).build();
    }
    return page.show(200, Optional.empty(), query, visitor.map(Visitor::signedIn), request);
  }

  @POST
  public Response submit(
      @Auth Optional<Visitor> visitor,
      @Context ContainerRequestContext request,
      @Context HttpServletRequest connection) {
    Parameters form = SentParameters.form(request);
    Optional<SignedIn> earlier = visitor.map(Visitor::signedIn);
    if (!binding.accepts(request)) {
      return page.show(403, Optional.of("login.stale_form"), form, earlier, request);
    }
    return answer(
        logIn.withPassword(
            form.get("email").orElse(""),
            new Secret(form.get("password").orElse("")),
            browser(earlier, request, connection)),
        earlier,
        request);
  }

  @GET
  @Path("code")
  public Response codeForm(@Context ContainerRequestContext request) {
    Parameters query = SentParameters.query(request);
    return (cookies.get(HALF, request).isPresent()
            ? page.askForCode(200, Optional.empty(), query, request)
            : Page.redirect(routes.afterLogin(query)))
        .build();
  }

  @POST
  @Path("code")
  public Response submitCode(
      @Auth Optional<Visitor> visitor,
      @Context ContainerRequestContext request,
      @Context HttpServletRequest connection) {
    Parameters form = SentParameters.form(request);
    Optional<SignedIn> earlier = visitor.map(Visitor::signedIn);
    Optional<Secret> half = cookies.get(HALF, request);
    if (!binding.accepts(request)) {
      return page.askForCode(403, Optional.of("login.stale_form"), form, request).build();
    }
    if (half.isEmpty() && earlier.isPresent()) {
      // Another tab has finished the login.
      return Page.redirect(routes.afterLogin(form)).build();
    }
    return answer(
        logIn.withCode(
            half.orElse(new Secret("")),
            new Secret(form.get("code").orElse("")),
            browser(earlier, request, connection)),
        earlier,
        request);
  }

  private Browser browser(
      Optional<SignedIn> earlier, ContainerRequestContext request, HttpServletRequest connection) {
    return new Browser(
        addresses.of(connection),
        cookies.get(KNOWN, request),
        earlier.map(SignedIn::login),
        binding.browserOf(request).orElseThrow(),
        cookies.login(request).map(Secret::digest));
  }

  private Response answer(
      LogIn.Result result, Optional<SignedIn> earlier, ContainerRequestContext request) {
    Parameters form = SentParameters.form(request);
    if (result instanceof LogIn.LoggedIn login) {
      Response.ResponseBuilder onward =
          Page.redirect(routes.afterLogin(form))
              .header(HttpHeaders.SET_COOKIE, cookies.setLogin(login.cookie(), login.lifetime()))
              .header(
                  HttpHeaders.SET_COOKIE,
                  cookies.set(KNOWN, login.knownAccounts(), KnownAccounts.LIFETIME));
      return (cookies.get(HALF, request).isPresent()
              ? onward.header(HttpHeaders.SET_COOKIE, cookies.clear(HALF))
              : onward)
          .build();
    } else if (result instanceof LogIn.TooManyPasswords limit) {
      return Response.fromResponse(
              page.show(429, Optional.of("login.too_many"), form, earlier, request))
          .header(HttpHeaders.RETRY_AFTER, limit.retryAfter().toSeconds() + 1)
          .build();
    } else if (result instanceof LogIn.CodeNeeded needed) {
      return Page.redirect(routes.issuer().url(Routes.step(ROUTE + "/code", form)))
          .header(HttpHeaders.SET_COOKIE, cookies.set(HALF, needed.half(), HalfLogin.LIFETIME))
          .build();
    } else if (result instanceof LogIn.CodeRefused refused) {
      return (refused.reason() instanceof SecondFactor.TooManyAttempts limit
              ? page.askForCode(429, Optional.of("login.too_many"), form, request)
                  .header(HttpHeaders.RETRY_AFTER, limit.retryAfter().toSeconds() + 1)
              : page.askForCode(200, Optional.of("code.wrong"), form, request))
          .build();
    }
    String problem =
        result instanceof LogIn.Refused refused
            ? "login.refused." + refused.reason().name().toLowerCase(Locale.ROOT)
            : "login.start_over";
    return page.show(200, Optional.of(problem), form, earlier, request);
  }
}
