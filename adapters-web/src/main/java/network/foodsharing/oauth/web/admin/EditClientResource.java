package network.foodsharing.oauth.web.admin;

import io.dropwizard.auth.Auth;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.admin.EditClient;
import network.foodsharing.oauth.application.admin.Saving;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.web.page.Requested;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.security.Orga;

/** The form for changing a client. */
@Path(Routes.ADMIN + "/{id}/edit")
public final class EditClientResource {
  private final EditClient edit;
  private final ClientFormView view;
  private final AdminPages pages;

  public EditClientResource(EditClient edit, ClientFormView view, AdminPages pages) {
    this.edit = edit;
    this.view = view;
    this.pages = pages;
  }

  @GET
  public Response form(
      @Auth Orga orga, @PathParam("id") String id, @Context ContainerRequestContext request) {
    Client client = pages.client(orga, id);
    return view.show(ClientForm.of(client), Optional.of(client), List.of(), false, orga, request);
  }

  @POST
  public Response submit(
      @Auth Orga orga, @PathParam("id") String id, @Context ContainerRequestContext request) {
    Client client = pages.client(orga, id);
    ClientForm form = ClientForm.posted(Requested.form(request), false);
    if (form.searching()) {
      return view.show(form, Optional.of(client), List.of(), false, orga, request);
    }
    Saving saving =
        edit.handle(
            orga.admin(),
            client.id(),
            new EditClient.Edit(form.input(), Optional.empty(), form.revision()));
    if (saving instanceof Saving.Saved saved) {
      return pages.toClient(saved, AdminPages.Done.SAVED);
    } else if (saving instanceof Saving.Flawed flawed) {
      return view.show(form, Optional.of(client), flawed.flaws(), false, orga, request);
    } else if (saving instanceof Saving.Outdated outdated) {
      return view.show(
          form.basedOn(outdated.current()),
          Optional.of(outdated.current()),
          List.of(),
          true,
          orga,
          request);
    }
    throw new NotFoundException();
  }
}
