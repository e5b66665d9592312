package network.foodsharing.oauth.web.authorize;

import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import network.foodsharing.oauth.application.authorize.Outcome;
import network.foodsharing.oauth.application.authorize.Ticket;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.admission.Verdict;
import network.foodsharing.oauth.web.page.ErrorPages;
import network.foodsharing.oauth.web.page.Language;
import network.foodsharing.oauth.web.page.Page;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.page.SettingWords;

/** Turns the outcome of an authorization step into a page or a redirect. */
public final class OutcomePages {
  record Who(String name, Optional<String> email, String switchUrl) {}

  record Consent(
      String app,
      Optional<String> host,
      List<String> data,
      Who who,
      String ticket,
      String csrf,
      boolean stale) {}

  record Refusal(
      String app,
      String reason,
      List<String> regions,
      boolean aboutRegions,
      boolean subregions,
      Who who,
      AuthorizationResponse answer) {}

  record Posting(AuthorizationResponse answer) {}

  private final Routes routes;
  private final Issuer issuer;
  private final ErrorPages errors;

  public OutcomePages(Routes routes, ErrorPages errors) {
    this.routes = routes;
    this.issuer = routes.issuer();
    this.errors = errors;
  }

  Response show(Outcome outcome, Language language) {
    return builder(outcome, language).build();
  }

  /** For a consent form that did not come from this login: asks again, and does nothing else. */
  Response showAfterStaleForm(Outcome outcome, Language language) {
    return outcome instanceof Outcome.ConsentNeeded needed
        ? consent(needed, true, language).build()
        : show(outcome, language);
  }

  private Response.ResponseBuilder builder(Outcome outcome, Language language) {
    if (outcome instanceof Outcome.ReturnCode code) {
      return send(AuthorizationResponse.of(code, issuer), language);
    } else if (outcome instanceof Outcome.ReturnError error) {
      return send(AuthorizationResponse.of(error, issuer), language);
    } else if (outcome instanceof Outcome.SignInNeeded needed) {
      return Page.redirect(routes.login(needed.ticket().sealed()));
    } else if (outcome instanceof Outcome.ResumeNeeded needed) {
      return Page.redirect(routes.resume(needed.ticket().sealed()));
    } else if (outcome instanceof Outcome.ConsentNeeded needed) {
      return consent(needed, false, language);
    } else if (outcome instanceof Outcome.NotAdmitted refused) {
      return refusal(refused, language);
    }
    return error((Outcome.ShowError) outcome, language);
  }

  private Response.ResponseBuilder send(AuthorizationResponse answer, Language language) {
    return answer.posted()
        ? new Page("form-post", issuer, language, new Posting(answer))
            .respond(200, Page.Need.SCRIPT, Page.Need.FORM_TO_APP)
        : Page.redirect(answer.url());
  }

  private Response.ResponseBuilder consent(
      Outcome.ConsentNeeded needed, boolean stale, Language browser) {
    Language language = Language.of(needed.ticket().uiLocales(), browser);
    Optional<String> host =
        Optional.of(URI.create(needed.address().uri().value()))
            .filter(uri -> uri.getScheme().startsWith("http"))
            .map(URI::getHost);
    Consent model =
        new Consent(
            needed.client().name(),
            host,
            needed.scopes().values().stream().map(scope -> language.text("scope", scope)).toList(),
            who(needed.signedIn(), needed.ticket()),
            needed.ticket().sealed(),
            needed.signedIn().login().formToken().value(),
            stale);
    return new Page("consent", issuer, language, model)
        .respond(stale ? 403 : 200, Page.Need.FORM_TO_APP);
  }

  private Response.ResponseBuilder refusal(Outcome.NotAdmitted refused, Language browser) {
    Language language = Language.of(refused.ticket().uiLocales(), browser);
    Refusal model =
        new Refusal(
            refused.client().name(),
            SettingWords.refusal(
                "denial",
                new Verdict.Denied(refused.denial(), refused.rule()),
                refused.client(),
                language),
            refused.regions(),
            refused.denial().isAboutRegions(),
            refused.client().settings().regionPolicy().includeSubregions(),
            who(refused.signedIn(), refused.ticket()),
            AuthorizationResponse.of(refused.wayBack(), issuer));
    return new Page("refused", issuer, language, model).respond(403, Page.Need.FORM_TO_APP);
  }

  private Response.ResponseBuilder error(Outcome.ShowError error, Language language) {
    String detail =
        switch (error) {
          case UNKNOWN_CLIENT -> "Unknown client_id: it must be sent once, and its case matters";
          case INACTIVE_CLIENT -> "This client is deactivated";
          case INVALID_REDIRECT_URI ->
              "Invalid redirect_uri: it must match a registered one exactly, including protocol and trailing slash";
          case EXPIRED_REQUEST -> "The authorization request has expired or is damaged";
        };
    return errors.show(400, error.name().toLowerCase(Locale.ROOT), Optional.of(detail), language);
  }

  private Who who(SignedIn signedIn, Ticket ticket) {
    return new Who(
        signedIn.member().displayName(),
        signedIn.member().profile().email(),
        routes.login(ticket.sealed()));
  }
}
