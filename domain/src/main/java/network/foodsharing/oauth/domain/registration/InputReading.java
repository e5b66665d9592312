package network.foodsharing.oauth.domain.registration;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.ClientOption;
import network.foodsharing.oauth.domain.client.ClientSettings;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.client.LogoutUris;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.region.RegionPolicy;
import network.foodsharing.oauth.domain.region.RegionTree;
import network.foodsharing.oauth.domain.region.Regions;
import network.foodsharing.oauth.domain.registration.Flaw.Kind;
import network.foodsharing.oauth.domain.scope.Scope;
import network.foodsharing.oauth.domain.scope.Scopes;

/**
 * One reading of a client's input, which collects every flaw. An entry that the client has already
 * is not judged again, so that an old region or address never blocks another change.
 */
final class InputReading {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._~:@+-]*");
  private static final int MAX_NAME = 190;
  private static final int MAX_URIS = 100;
  private static final int MAX_REGIONS = 1000;

  private final ClientInput input;
  private final ClientInput stored;
  private final List<Flaw> flaws = new ArrayList<>();

  InputReading(ClientInput input, ClientInput stored) {
    this.input = input;
    this.stored = stored;
  }

  String newId(Predicate<String> taken) {
    String id = text(ClientField.IDENTIFIER, ClientId.MAX_LENGTH);
    if (flaws.isEmpty() && !ID.matcher(id).matches()) {
      note(ClientField.IDENTIFIER, Kind.ID_CHARACTERS, "");
    } else if (taken.test(id)) {
      note(ClientField.IDENTIFIER, Kind.ID_TAKEN, "");
    }
    return id;
  }

  ClientSettings settings(Regions regions, boolean localServer, boolean imported) {
    if (input.flag(ClientField.LEGACY_LENIENCY) && !imported) {
      note(ClientField.LEGACY_LENIENCY, Kind.IMPORTED_ONLY, "");
    }
    ClientSettings settings =
        new ClientSettings(
            text(ClientField.NAME, MAX_NAME),
            input.flag(ClientField.ACTIVE),
            redirectUris(),
            Scopes.from(choices(ClientField.SCOPES, Scope::named, Scope.OPENID.value()).stream()),
            choices(
                ClientField.GRANT_TYPES, GrantType::named, GrantType.AUTHORIZATION_CODE.value()),
            new RegionPolicy(
                regions(regions),
                input.flag(ClientField.INCLUDE_SUBREGIONS),
                input.flag(ClientField.AMBASSADORS_ONLY)),
            Arrays.stream(ClientOption.values())
                .filter(option -> input.flag(ClientField.of(option)))
                .collect(toSet()),
            new LogoutUris(
                uris(ClientField.POST_LOGOUT_REDIRECT_URIS, MAX_URIS, UriRules::flawAsRedirect),
                uris(
                        ClientField.BACKCHANNEL_LOGOUT_URI,
                        1,
                        uri -> UriRules.flawAsBackchannel(uri, localServer))
                    .stream()
                    .findFirst()));
    if (!flaws.isEmpty()) {
      throw new FlawedInput(flaws);
    }
    return settings;
  }

  void note(ClientField field, Kind kind, Object value) {
    flaws.add(new Flaw(field, kind, 0, value.toString()));
  }

  private String text(ClientField field, int limit) {
    String text = input.text(field);
    if (text.isEmpty()) {
      note(field, Kind.REQUIRED, "");
    } else if (text.codePointCount(0, text.length()) > limit) {
      note(field, Kind.TOO_LONG, limit);
    } else if (text.codePoints()
        .anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
      note(field, Kind.CONTROL_CHARACTERS, "");
    }
    return text;
  }

  private List<RedirectUri> redirectUris() {
    if (input.lines(ClientField.REDIRECT_URIS).isEmpty()) {
      note(ClientField.REDIRECT_URIS, Kind.REQUIRED, "");
    }
    return uris(ClientField.REDIRECT_URIS, MAX_URIS, UriRules::flawAsRedirect);
  }

  private List<RedirectUri> uris(
      ClientField field, int limit, Function<String, Optional<Kind>> rule) {
    List<RedirectUri> uris = new ArrayList<>();
    for (ClientInput.Line line : upTo(limit, field)) {
      Optional<Kind> flaw = isStored(field, line) ? Optional.empty() : rule.apply(line.text());
      flaw.ifPresentOrElse(
          kind ->
              flaws.add(
                  new Flaw(
                      field,
                      kind,
                      line.number(),
                      kind == Kind.TOO_LONG
                          ? Integer.toString(RedirectUri.MAX_LENGTH)
                          : line.text())),
          () -> uris.add(new RedirectUri(line.text())));
    }
    return uris;
  }

  private <T> Set<T> choices(
      ClientField field, Function<String, Optional<T>> known, String required) {
    Set<T> chosen = new HashSet<>();
    for (ClientInput.Line line : upTo(MAX_URIS, field)) {
      known
          .apply(line.text())
          .ifPresentOrElse(chosen::add, () -> note(field, Kind.UNKNOWN_VALUE, line.text()));
    }
    if (!input.entries(field).contains(required)) {
      note(field, Kind.MUST_INCLUDE, required);
    }
    return chosen;
  }

  private Set<RegionId> regions(Regions platform) {
    ClientField field = ClientField.REQUIRED_REGION_IDS;
    List<ClientInput.Line> lines = upTo(MAX_REGIONS, field);
    Set<RegionId> ids =
        lines.stream().flatMap(line -> RegionId.parse(line.text()).stream()).collect(toSet());
    RegionTree tree = platform.withAncestors(ids);
    lines.stream()
        .filter(
            line ->
                !isStored(field, line) && RegionId.parse(line.text()).flatMap(tree::find).isEmpty())
        .forEach(line -> note(field, Kind.UNKNOWN_REGION, line.text()));
    return ids;
  }

  private List<ClientInput.Line> upTo(int limit, ClientField field) {
    List<ClientInput.Line> lines = input.lines(field);
    if (lines.size() > limit) {
      note(field, Kind.TOO_MANY, limit);
      return List.of();
    }
    return lines;
  }

  private boolean isStored(ClientField field, ClientInput.Line line) {
    return stored.raw(field).contains(line.text());
  }
}
