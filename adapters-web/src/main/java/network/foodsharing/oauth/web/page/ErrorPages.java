package network.foodsharing.oauth.web.page;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import network.foodsharing.oauth.application.protocol.Issuer;

/** Tells a member what went wrong and what they can do. */
public final class ErrorPages {
  /** The detail is for the app's developer, and in English. */
  record Model(String title, String text, Optional<String> detail, Optional<Menu> menu) {}

  private final Issuer issuer;

  public ErrorPages(Issuer issuer) {
    this.issuer = issuer;
  }

  public Response.ResponseBuilder show(
      int status, String key, Optional<String> detail, Language language) {
    return show(status, key, detail, Optional.empty(), language);
  }

  public Response.ResponseBuilder showToMember(int status, String key, Language language) {
    return show(status, key, Optional.empty(), Optional.of(new Menu(false)), language);
  }

  private Response.ResponseBuilder show(
      int status, String key, Optional<String> detail, Optional<Menu> menu, Language language) {
    Model model =
        new Model(
            language.text("error." + key + ".title"),
            language.text("error." + key + ".text"),
            detail,
            menu);
    return new Page("error", issuer, language, model).respond(status);
  }

  /** For a failure that no resource has put into words. */
  public Response.ResponseBuilder forStatus(int status, ContainerRequestContext request) {
    String key =
        switch (status) {
          case 404 -> "not_found";
          case 503 -> "unavailable";
          default -> status >= 500 ? "ours" : "bad_request";
        };
    return show(status, key, Optional.empty(), Language.of(request));
  }
}
