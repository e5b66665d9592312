package network.foodsharing.oauth.web.page;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Form;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import network.foodsharing.oauth.application.protocol.Parameters;
import org.glassfish.jersey.server.ContainerRequest;

/** The parameters that a browser sent. */
public final class SentParameters {
  private static final String PROPERTY = SentParameters.class.getName();

  private SentParameters() {}

  public static Parameters query(ContainerRequestContext request) {
    try {
      return new Parameters(request.getUriInfo().getQueryParameters());
    } catch (IllegalArgumentException malformed) {
      throw new WebApplicationException(malformed, Response.Status.BAD_REQUEST);
    }
  }

  /** Read once, for filters and the resource alike. Any other kind of body counts as empty. */
  public static Parameters form(ContainerRequestContext request) {
    if (request.getProperty(PROPERTY) instanceof Parameters known) {
      return known;
    }
    String type = Objects.requireNonNullElse(request.getHeaderString(HttpHeaders.CONTENT_TYPE), "");
    boolean isForm =
        type.toLowerCase(Locale.ROOT).startsWith(MediaType.APPLICATION_FORM_URLENCODED);
    Parameters form =
        new Parameters(
            isForm ? ((ContainerRequest) request).readEntity(Form.class).asMap() : Map.of());
    request.setProperty(PROPERTY, form);
    return form;
  }
}
