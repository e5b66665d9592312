package network.foodsharing.oauth.rest.admin;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import network.foodsharing.oauth.application.admin.PreviewChange;
import network.foodsharing.oauth.rest.json.Json;

/**
 * The query parameter {@code dry_run}. A caller who may have meant it never gets the real thing.
 */
final class DryRun {
  private static final String NAME = "dry_run";

  private DryRun() {}

  static boolean isAskedFor(ContainerRequestContext request) {
    List<String> values =
        request.getUriInfo().getQueryParameters().getOrDefault(NAME, List.of("false"));
    return switch (String.join(",", values).toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw refusal("must be true or false");
    };
  }

  static void refuse(ContainerRequestContext request) {
    if (isAskedFor(request)) {
      throw refusal("works only for PATCH and DELETE");
    }
  }

  static Response answer(Optional<PreviewChange.Effect> effect) {
    return Json.uncached(
            200,
            ClientsResource.success()
                .put("signs_out", effect.map(PreviewChange.Effect::signsOut).orElse(0)))
        .build();
  }

  private static WebApplicationException refusal(String message) {
    FieldErrors errors = new FieldErrors();
    errors.add(NAME, message);
    return new WebApplicationException(errors.response());
  }
}
