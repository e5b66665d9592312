package network.foodsharing.oauth.web.logout;

import io.dropwizard.auth.Auth;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.logout.LogOut;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.web.page.Language;
import network.foodsharing.oauth.web.page.Page;
import network.foodsharing.oauth.web.page.Requested;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.page.Urls;
import network.foodsharing.oauth.web.security.BrowserBinding;
import network.foodsharing.oauth.web.security.Cookies;
import network.foodsharing.oauth.web.security.Visitor;

/** RP-Initiated Logout, and the member's own. */
@Path("/oauth/logout")
public final class LogoutResource {
  record Question(
      Optional<String> app, Optional<String> name, String ticket, String csrf, boolean stale) {}

  record Farewell() {}

  private final LogOut logOut;
  private final BrowserBinding binding;
  private final Cookies cookies;
  private final Issuer issuer;

  public LogoutResource(LogOut logOut, BrowserBinding binding, Cookies cookies, Issuer issuer) {
    this.logOut = logOut;
    this.binding = binding;
    this.cookies = cookies;
    this.issuer = issuer;
  }

  @GET
  public Response get(@Auth Optional<Visitor> visitor, @Context ContainerRequestContext request) {
    Parameters query = Requested.query(request);
    Optional<SignedIn> signedIn = visitor.map(Visitor::signedIn);
    return show(
        query
            .get(Routes.TICKET)
            .map(ticket -> logOut.resume(ticket, signedIn))
            .orElseGet(() -> logOut.start(query, signedIn)),
        false,
        visitor,
        request);
  }

  /**
   * Browsers withhold our cookie from another site's POST, but send it with the GET that follows.
   */
  @POST
  public Response post(@Auth Optional<Visitor> visitor, @Context ContainerRequestContext request) {
    Parameters form = Requested.form(request);
    return visitor.isPresent()
        ? show(logOut.start(form, visitor.map(Visitor::signedIn)), false, visitor, request)
        : Page.redirect(
                Urls.with(
                    issuer.url("/oauth/logout"), Map.of(Routes.TICKET, logOut.postpone(form))))
            .build();
  }

  @POST
  @Path("confirm")
  public Response confirm(
      @Auth Optional<Visitor> visitor, @Context ContainerRequestContext request) {
    String ticket = Requested.form(request).get(Routes.TICKET).orElse("");
    return binding.accepts(request)
        ? show(logOut.confirm(ticket, visitor.map(Visitor::signedIn)), false, visitor, request)
        : show(logOut.askAgain(ticket), true, visitor, request);
  }

  private Response show(
      LogOut.Outcome outcome,
      boolean stale,
      Optional<Visitor> visitor,
      ContainerRequestContext request) {
    if (outcome instanceof LogOut.Ask ask) {
      BrowserBinding.Token token = binding.tokenFor(request);
      Question model =
          new Question(
              ask.app(),
              visitor.map(member -> member.signedIn().member().displayName()),
              ask.ticket(),
              token.value(),
              stale);
      return token.attachTo(
          new Page("logout", issuer, Language.of(ask.uiLocales(), Language.of(request)), model)
              .respond(stale ? 403 : 200, Page.Need.FORM_TO_APP));
    }
    LogOut.Done done = (LogOut.Done) outcome;
    cookies.platformLogin(request).ifPresent(logOut::forget);
    Response.ResponseBuilder response =
        done.address()
            .map(
                uri ->
                    Page.redirect(
                        Urls.with(
                            uri.value(),
                            done.state().map(state -> Map.of("state", state)).orElse(Map.of()))))
            .orElseGet(
                () ->
                    new Page(
                            "logged-out",
                            issuer,
                            Language.of(done.uiLocales(), Language.of(request)),
                            new Farewell())
                        .respond(200));
    // A request from another site's frame comes without the cookie, and must not clear it.
    return (visitor.isPresent()
            ? response.header(HttpHeaders.SET_COOKIE, cookies.clearLogin())
            : response)
        .build();
  }
}
