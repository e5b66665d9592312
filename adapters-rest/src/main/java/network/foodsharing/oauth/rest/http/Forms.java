package network.foodsharing.oauth.rest.http;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Form;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import network.foodsharing.oauth.application.protocol.Parameters;
import org.glassfish.jersey.server.ContainerRequest;

/** Reads a request's form once, for its filter and its resource alike. */
public final class Forms {
  private static final String PROPERTY = Forms.class.getName();

  private Forms() {}

  public static boolean hasForm(ContainerRequestContext request) {
    String type = Objects.requireNonNullElse(request.getHeaderString(HttpHeaders.CONTENT_TYPE), "");
    return request.getMethod().equals("POST")
        && type.toLowerCase(Locale.ROOT).startsWith(MediaType.APPLICATION_FORM_URLENCODED);
  }

  public static Parameters of(ContainerRequestContext request) {
    if (request.getProperty(PROPERTY) instanceof Parameters known) {
      return known;
    }
    if (!hasForm(request)) {
      throw OAuthError.invalidRequest(
              "Send the parameters in the body, as application/x-www-form-urlencoded")
          .thrown();
    }
    Parameters form = new Parameters(((ContainerRequest) request).readEntity(Form.class).asMap());
    request.setProperty(PROPERTY, form);
    return form;
  }

  /** From here on, the request is taken to have this form. */
  public static void replace(ContainerRequestContext request, Parameters form) {
    request.setProperty(PROPERTY, form);
  }

  public static Optional<String> optional(Parameters form, String name) {
    if (form.all(name).size() > 1) {
      throw OAuthError.invalidRequest("Repeated parameter: " + name).thrown();
    }
    return form.get(name);
  }

  public static String required(Parameters form, String name) {
    return optional(form, name)
        .orElseThrow(() -> OAuthError.invalidRequest("Missing parameter: " + name).thrown());
  }
}
