package network.foodsharing.oauth.bootstrap.wiring;

import jakarta.ws.rs.container.ContainerRequestFilter;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.admin.CountAdmitted;
import network.foodsharing.oauth.application.admin.DeleteClient;
import network.foodsharing.oauth.application.admin.EditClient;
import network.foodsharing.oauth.application.admin.ExplainAdmission;
import network.foodsharing.oauth.application.admin.FindClients;
import network.foodsharing.oauth.application.admin.FindRegions;
import network.foodsharing.oauth.application.admin.InspectClient;
import network.foodsharing.oauth.application.admin.InspectSetup;
import network.foodsharing.oauth.application.admin.ListKeys;
import network.foodsharing.oauth.application.admin.ManageHolds;
import network.foodsharing.oauth.application.admin.PreviewChange;
import network.foodsharing.oauth.application.admin.PreviewClaims;
import network.foodsharing.oauth.application.admin.RegisterClient;
import network.foodsharing.oauth.application.admin.SignOutMember;
import network.foodsharing.oauth.domain.claim.Disclosure;
import network.foodsharing.oauth.domain.registration.Registrar;
import network.foodsharing.oauth.rest.admin.AdminAuthFilter;
import network.foodsharing.oauth.rest.admin.ApiCaller;
import network.foodsharing.oauth.rest.admin.ClientsResource;
import network.foodsharing.oauth.rest.admin.FailuresResource;
import network.foodsharing.oauth.rest.admin.MembersResource;
import network.foodsharing.oauth.rest.jose.PublicKeyEntries;
import network.foodsharing.oauth.rest.jose.Seals;
import network.foodsharing.oauth.web.admin.AccessView;
import network.foodsharing.oauth.web.admin.AdminPages;
import network.foodsharing.oauth.web.admin.ClientActionsResource;
import network.foodsharing.oauth.web.admin.ClientFormView;
import network.foodsharing.oauth.web.admin.ClientListResource;
import network.foodsharing.oauth.web.admin.ClientPageResource;
import network.foodsharing.oauth.web.admin.ConfirmLossResource;
import network.foodsharing.oauth.web.admin.EditClientResource;
import network.foodsharing.oauth.web.admin.FailuresView;
import network.foodsharing.oauth.web.admin.MemberSignOutResource;
import network.foodsharing.oauth.web.admin.NewClientResource;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.recipe.Recipes;
import network.foodsharing.oauth.web.security.Cookies;
import network.foodsharing.oauth.web.security.Orga;
import network.foodsharing.oauth.web.security.PageGuard;

/** The admin pages and the admin API, on the same use cases. */
final class AdminWiring {
  private AdminWiring() {}

  static List<Object> components(CommonWiring common) {
    Repositories store = common.store();
    Registrar registrar =
        new Registrar(
            store.clients(),
            store.regions(),
            common.issuer().isLoopback(),
            common.settings().lifetimes().accessToken(),
            Recipes::has);
    FindClients find =
        new FindClients(
            store.clients(),
            store.registrations(),
            store.regions(),
            store.grants(),
            common.clock());
    RegisterClient register =
        new RegisterClient(
            registrar,
            store.registrations(),
            common.log(),
            common.clock(),
            Optional.of(common.finishEndings()));
    EditClient edit =
        new EditClient(
            store.clients(), registrar, store.registrations(), common.log(), common.clock());
    DeleteClient delete =
        new DeleteClient(
            store.clientEndings(), common.finishEndings(), common.log(), common.clock());
    PreviewChange preview =
        new PreviewChange(
            registrar, store.clientGrants(), store.members(), store.regions(), common.clock());
    ManageHolds holds =
        new ManageHolds(store.holds(), store.clients(), common.reviewHolds(), common.log());
    InspectClient inspect =
        new InspectClient(
            store.registrations(),
            store.members(),
            store.regions(),
            store.grants(),
            store.outbox(),
            common.clock());
    SignOutMember signOut = new SignOutMember(store.members(), common.signOutEverywhere());
    InspectSetup setup = new InspectSetup(store.failures(), store.usedClients(), common.clock());
    FindRegions regions = new FindRegions(store.regions());

    AdminPages pages =
        new AdminPages(
            new Routes(common.issuer()),
            find,
            holds,
            new Cookies(common.issuer()),
            Seals.forNewSecrets(common.encryption().bytes()));
    ClientFormView form = new ClientFormView(regions, new PublicKeyEntries(), pages);
    return List.of(
        new ClientsResource(find, register, edit, delete, preview, holds),
        new MembersResource(signOut),
        new FailuresResource(find, setup),
        new ClientListResource(
            find,
            new ListKeys(common.keys().rsa(), common.keys().rotating(), common.clock()),
            pages),
        new ClientPageResource(
            find,
            inspect,
            new FailuresView(setup),
            new AccessView(
                inspect,
                new CountAdmitted(store.members(), store.memberSamples(), store.regions()),
                new ExplainAdmission(common.admission(), store.members()),
                regions,
                new PreviewClaims(
                    common.admission(),
                    store.members(),
                    common.accessCheck(),
                    new Disclosure(common.settings().pictures()),
                    common.log())),
            pages),
        new NewClientResource(register, form, pages),
        new EditClientResource(edit, preview, form, pages),
        new ConfirmLossResource(holds, pages),
        new ClientActionsResource(edit, delete, inspect, pages),
        new MemberSignOutResource(signOut, common.ownLogins(), pages));
  }

  static Map<Class<? extends Principal>, ContainerRequestFilter> authentication(
      CommonWiring common) {
    return Map.of(
        ApiCaller.class,
        new AdminAuthFilter(common.admins(), common.visitors()::of),
        Orga.class,
        PageGuard.forAdmins(common.visitors(), new Routes(common.issuer()), common.admins()));
  }
}
