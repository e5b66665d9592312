package network.foodsharing.oauth.web.admin;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.admin.Saving;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.registration.Flaw;
import network.foodsharing.oauth.domain.registration.Registrar;
import network.foodsharing.oauth.domain.registration.SettingCatalog;
import network.foodsharing.oauth.domain.scope.Scope;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.setting.Setting;

/** The client form as it was posted, or as it is first shown. */
record ClientForm(ClientInput input, String search, boolean searching, Optional<String> revision) {
  static ClientForm blank() {
    ClientInput suggested =
        ClientInput.defaults()
            .with(BasicSettings.SCOPES, Scopes.of(Scope.OPENID, Scope.PROFILE, Scope.EMAIL).names())
            .with(
                BasicSettings.GRANT_TYPES,
                Arrays.stream(GrantType.values()).map(GrantType::value).toList());
    return new ClientForm(suggested, "", false, Optional.empty());
  }

  static ClientForm of(Client client) {
    return new ClientForm(ClientInput.of(client), "", false, Optional.of(client.revision().tag()));
  }

  /** A box that is not ticked is not sent, so every field on the form counts as entered. */
  static ClientForm posted(Parameters form, boolean creating) {
    Map<Setting<?>, List<String>> fields =
        SettingCatalog.ALL.stream()
            .filter(setting -> has(setting, creating))
            .collect(toMap(setting -> setting, setting -> form.all(setting.key())));
    String search = ClientInput.trim(form.get("region_search").orElse(""));
    // Enter in the search field presses the save button, but means to search.
    boolean searching =
        form.has("find") || (!search.isEmpty() && !search.equals(form.get("searched").orElse("")));
    return new ClientForm(
        ClientInput.from(fields),
        search,
        searching,
        creating ? Optional.empty() : Optional.of(form.get("revision").orElse("")));
  }

  static boolean has(Setting<?> setting, boolean creating) {
    return !setting.is(Setting.Trait.SWITCH) && (creating || !setting.is(Setting.Trait.FIXED));
  }

  ClientForm basedOn(Client current) {
    return new ClientForm(input, search, false, Optional.of(current.revision().tag()));
  }

  /** What stands in the way of saving, with the slips that only the form refuses. */
  Optional<Saving> withSlips(Optional<Saving> obstacle) {
    List<Flaw> slips = Registrar.slipsIn(input);
    Saving found = obstacle.orElse(new Saving.Flawed(List.of()));
    return !slips.isEmpty() && found instanceof Saving.Flawed flawed
        ? Optional.of(
            new Saving.Flawed(Stream.concat(flawed.flaws().stream(), slips.stream()).toList()))
        : obstacle;
  }
}
