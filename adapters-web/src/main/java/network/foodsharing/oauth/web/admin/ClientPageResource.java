package network.foodsharing.oauth.web.admin;

import io.dropwizard.auth.Auth;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.application.admin.Admin;
import network.foodsharing.oauth.application.admin.ExplainAdmission;
import network.foodsharing.oauth.application.admin.FindClients;
import network.foodsharing.oauth.application.admin.FindRegions;
import network.foodsharing.oauth.application.admin.InspectClient;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.domain.admission.Verdict;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.registration.ClientField;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.web.page.Language;
import network.foodsharing.oauth.web.page.Requested;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.security.Orga;

/** One client: what to paste where, its settings, whom it admits, and its history. */
@Path(Routes.ADMIN + "/{id}")
public final class ClientPageResource {
  /** These have a place of their own on the page. */
  private static final Set<ClientField> SHOWN_ELSEWHERE =
      Set.of(
          ClientField.IDENTIFIER,
          ClientField.NAME,
          ClientField.CONFIDENTIAL,
          ClientField.ACTIVE,
          ClientField.REQUIRED_REGION_IDS);

  record Paste(String key, String label, String value) {}

  record Setting(String label, List<String> shown) {}

  record Check(Optional<String> person, boolean admitted, String verdict) {}

  record Failing(String waiting, String givenUp, String since, String latest) {}

  record Access(
      List<RegionOption> regions,
      Optional<String> admitted,
      UsageView usage,
      String member,
      Optional<Check> check) {}

  record Model(
      String name,
      String url,
      String kind,
      boolean active,
      boolean confidential,
      String revision,
      boolean hasNewSecret,
      List<Paste> paste,
      Optional<String> overlapEnd,
      Optional<Failing> failing,
      boolean ownLogin,
      List<String> unknown,
      List<Setting> settings,
      Access access,
      List<HistoryView> history) {}

  record Gone(String id, List<HistoryView> history) {}

  private final FindClients find;
  private final InspectClient inspect;
  private final ExplainAdmission explain;
  private final FindRegions regions;
  private final AdminPages pages;

  public ClientPageResource(
      FindClients find,
      InspectClient inspect,
      ExplainAdmission explain,
      FindRegions regions,
      AdminPages pages) {
    this.find = find;
    this.inspect = inspect;
    this.explain = explain;
    this.regions = regions;
    this.pages = pages;
  }

  @GET
  public Response show(
      @Auth Orga orga, @PathParam("id") String id, @Context ContainerRequestContext request) {
    Language language = Language.of(request);
    List<HistoryView> history =
        inspect
            .history(orga.admin(), ClientId.parse(id).orElseThrow(NotFoundException::new))
            .stream()
            .map(signed -> HistoryView.of(signed, language))
            .toList();
    if (find.one(orga.admin(), id).isEmpty() && !history.isEmpty()) {
      return pages.show(404, "gone", new Gone(id, history), orga, request).build();
    }
    Client client = pages.client(orga, id);
    Optional<Secret> secret = pages.newSecret(client, request);
    Model model =
        new Model(
            client.name(),
            pages.routes().client(client.id()),
            FieldTexts.kind(client, language),
            client.isActive(),
            client.isConfidential(),
            client.revision().tag(),
            secret.isPresent(),
            paste(client, secret, language),
            inspect.overlapEnd(orga.admin(), client).map(language::time),
            inspect
                .failingLogouts(orga.admin(), client)
                .map(
                    found ->
                        new Failing(
                            language.number(found.waiting()),
                            language.number(found.givenUp()),
                            language.time(found.since()),
                            found.latest())),
            !client.hearsOfLogouts(),
            client.unknownSettings().stream().sorted().toList(),
            settings(client, language),
            access(orga.admin(), client, Requested.query(request).get("member"), language),
            history);

    Response.ResponseBuilder page = pages.show(200, "client", model, orga, request);
    return (secret.isPresent()
            ? page.header(HttpHeaders.SET_COOKIE, pages.forgetNewSecret(client))
            : page)
        .build();
  }

  private List<Paste> paste(Client client, Optional<Secret> secret, Language language) {
    Issuer issuer = pages.routes().issuer();
    Map<String, String> values = new LinkedHashMap<>();
    secret.ifPresent(fresh -> values.put("secret", fresh.value()));
    values.put("client_id", client.id().value());
    values.put("issuer", issuer.value());
    values.put("discovery", issuer.url("/.well-known/openid-configuration"));
    values.put("scope", client.settings().scopes().text());
    return values.entrySet().stream()
        .map(
            value ->
                new Paste(
                    value.getKey(), language.text("paste." + value.getKey()), value.getValue()))
        .toList();
  }

  private static List<Setting> settings(Client client, Language language) {
    return Arrays.stream(ClientField.values())
        .filter(
            field ->
                !SHOWN_ELSEWHERE.contains(field)
                    && !field.valueIn(client).isEmpty()
                    && !field.valueIn(client).equals(List.of("false")))
        .map(
            field ->
                new Setting(
                    FieldTexts.label(field, language),
                    FieldTexts.shown(field, field.valueIn(client), language)))
        .toList();
  }

  private Access access(Admin admin, Client client, Optional<String> member, Language language) {

    return new Access(
        regions.describe(admin, client.settings().regionPolicy().regions()).stream()
            .map(choice -> RegionOption.of(choice, true))
            .toList(),
        inspect.admitted(admin, client).map(language::number),
        UsageView.of(inspect.usage(admin, client), language),
        member.orElse(""),
        member.map(typed -> check(admin, client, typed, language)));
  }

  private Check check(Admin admin, Client client, String typed, Language language) {
    Optional<MemberId> id = MemberId.parse(ClientInput.trim(typed));
    if (id.isEmpty()) {
      return new Check(Optional.empty(), false, language.text("why.not_an_id"));
    }
    ExplainAdmission.Explanation found = explain.handle(admin, client, id.get());
    if (found.verdict() instanceof Verdict.Denied denied) {
      return new Check(found.name(), false, language.text("why", denied.reason()));
    }
    return new Check(
        found.name(),
        !found.blacklisted(),
        language.text(found.blacklisted() ? "why.blacklisted" : "why.admitted"));
  }
}
