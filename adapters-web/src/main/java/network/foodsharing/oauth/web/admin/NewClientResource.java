package network.foodsharing.oauth.web.admin;

import io.dropwizard.auth.Auth;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.admin.RegisterClient;
import network.foodsharing.oauth.application.admin.Saving;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.page.SentParameters;
import network.foodsharing.oauth.web.security.Orga;

/** The form for a new client. No id starts with a dash, so this route hides none. */
@Path(Routes.ADMIN + "/-/new")
public final class NewClientResource {
  private final RegisterClient register;
  private final ClientFormView view;
  private final AdminPages pages;

  public NewClientResource(RegisterClient register, ClientFormView view, AdminPages pages) {
    this.register = register;
    this.view = view;
    this.pages = pages;
  }

  @GET
  public Response form(@Auth Orga orga, @Context ContainerRequestContext request) {
    return view.show(ClientForm.blank(), Optional.empty(), List.of(), false, orga, request);
  }

  @POST
  public Response submit(@Auth Orga orga, @Context ContainerRequestContext request) {
    ClientForm form = ClientForm.posted(SentParameters.form(request), Optional.empty());
    if (form.searching() || SentParameters.form(request).has("back")) {
      return view.show(form, Optional.empty(), List.of(), false, orga, request);
    }
    Optional<Saving> flawed =
        Optional.of(register.flawsIn(orga.admin(), form.input()))
            .filter(flaws -> !flaws.isEmpty())
            .map(Saving.Flawed::new);
    Saving saving =
        form.withSlips(flawed).orElseGet(() -> register.handle(orga.admin(), form.input()));
    return saving instanceof Saving.Saved saved
        ? pages.toClient(saved, AdminPages.Done.CREATED)
        : view.show(form, Optional.empty(), ((Saving.Flawed) saving).flaws(), false, orga, request);
  }
}
