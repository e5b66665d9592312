package network.foodsharing.oauth.web.admin;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.application.admin.Admin;
import network.foodsharing.oauth.application.admin.FindRegions;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.registration.ClientField;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.registration.Flaw;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.web.page.Language;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.security.Orga;

/** Fills the client form's template. All that was typed stays, with each flaw beside its field. */
public final class ClientFormView {
  private static final Set<ClientField> ADVANCED =
      Set.of(
          ClientField.POST_LOGOUT_REDIRECT_URIS,
          ClientField.BACKCHANNEL_LOGOUT_URI,
          ClientField.REQUIRE_PKCE,
          ClientField.ALLOW_PLAIN_PKCE,
          ClientField.CLAIMS_IN_ID_TOKEN,
          ClientField.INCLUDE_SUBREGIONS,
          ClientField.AMBASSADORS_ONLY);

  record Problem(Optional<Integer> line, String message, String culprit) {}

  record Option(String option, String about, boolean checked, boolean fixed) {}

  /** {@code stored} is there if someone else has saved another value meanwhile. */
  record Field(
      String key,
      String label,
      String help,
      String typed,
      boolean checked,
      List<Option> options,
      List<Problem> problems,
      Optional<String> stored) {
    public boolean invalid() {
      return !problems.isEmpty();
    }
  }

  record Picker(
      List<RegionOption> chosen,
      String search,
      List<RegionOption> found,
      boolean nothingFound,
      Optional<Integer> more,
      boolean focus) {}

  record Model(
      Optional<String> editing,
      String action,
      String back,
      Optional<String> revision,
      Map<String, Field> f,
      List<Field> flawed,
      boolean outdated,
      boolean advanced,
      boolean imported,
      Picker picker) {}

  private final FindRegions regions;
  private final AdminPages pages;

  public ClientFormView(FindRegions regions, AdminPages pages) {
    this.regions = regions;
    this.pages = pages;
  }

  Response show(
      ClientForm form,
      Optional<Client> client,
      List<Flaw> flaws,
      boolean outdated,
      Orga orga,
      ContainerRequestContext request) {
    Language language = Language.of(request);
    Map<String, Field> fields = new LinkedHashMap<>();
    for (ClientField field : ClientField.values()) {
      fields.put(
          field.key(),
          field(field, form.input(), flaws, client.filter(current -> outdated), language));
    }
    boolean advanced =
        ADVANCED.stream().anyMatch(field -> differs(field, form.input(), ClientInput.defaults()))
            || outdated;
    String list = pages.routes().issuer().url(Routes.ADMIN);
    Optional<String> own = client.map(found -> pages.routes().client(found.id()));
    Model model =
        new Model(
            client.map(Client::name),
            own.map(url -> url + "/edit").orElse(list + "/-/new"),
            own.orElse(list),
            form.revision(),
            fields,
            fields.values().stream().filter(Field::invalid).toList(),
            outdated,
            advanced,
            client.filter(Client::isImported).isPresent(),
            picker(form, orga.admin()));
    return pages
        .show(outdated ? 409 : flaws.isEmpty() ? 200 : 400, "form", model, orga, request)
        .build();
  }

  private static Field field(
      ClientField field,
      ClientInput input,
      List<Flaw> flaws,
      Optional<Client> savedMeanwhile,
      Language language) {
    List<Problem> problems =
        flaws.stream()
            .filter(flaw -> flaw.field() == field)
            .map(
                flaw ->
                    new Problem(
                        Optional.of(flaw.line())
                            .filter(line -> line > 0 && field.kind() == ClientField.Kind.LIST),
                        language.text("flaw", flaw.kind()),
                        flaw.value()))
            .toList();
    Optional<String> stored =
        savedMeanwhile
            .filter(
                client ->
                    input.fields().containsKey(field)
                        && differs(field, input, ClientInput.of(client)))
            .map(client -> FieldTexts.joined(field, field.valueIn(client), language));
    return new Field(
        field.key(),
        FieldTexts.label(field, language),
        language.text("help", field),
        String.join("\n", input.raw(field)),
        input.flag(field),
        options(field, input, language),
        problems,
        stored);
  }

  private static boolean differs(ClientField field, ClientInput one, ClientInput other) {
    return field.kind() == ClientField.Kind.FLAG
        ? one.flag(field) != other.flag(field)
        : !Set.copyOf(one.entries(field)).equals(Set.copyOf(other.entries(field)));
  }

  /** The first of each list is required, and so cannot be unticked. */
  private static List<Option> options(ClientField field, ClientInput input, Language language) {
    List<String> all =
        switch (field) {
          case SCOPES -> Scopes.ALL.names();
          case GRANT_TYPES -> Arrays.stream(GrantType.values()).map(GrantType::value).toList();
          default -> List.of();
        };
    return all.stream()
        .map(
            name ->
                new Option(
                    name,
                    language.text("option." + name),
                    input.entries(field).contains(name),
                    name.equals(all.get(0))))
        .toList();
  }

  private Picker picker(ClientForm form, Admin admin) {
    List<RegionId> chosen =
        form.input().entries(ClientField.REQUIRED_REGION_IDS).stream()
            .flatMap(id -> RegionId.parse(id).stream())
            .toList();
    FindRegions.Found found =
        form.search().isEmpty()
            ? new FindRegions.Found(List.of(), 0)
            : regions.search(admin, form.search());
    return new Picker(
        regions.describe(admin, chosen).stream()
            .map(choice -> RegionOption.of(choice, true))
            .toList(),
        form.search(),
        found.best().stream()
            .filter(choice -> !chosen.contains(choice.id()))
            .map(choice -> RegionOption.of(choice, false))
            .toList(),
        !form.search().isEmpty() && found.total() == 0,
        Optional.of(found.total() - found.best().size()).filter(rest -> rest > 0),
        form.searching());
  }
}
