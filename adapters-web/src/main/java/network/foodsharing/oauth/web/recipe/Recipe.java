package network.foodsharing.oauth.web.recipe;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.client.AppSettings;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.group.GroupMappings;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.registration.SettingCatalog;
import network.foodsharing.oauth.domain.secret.RandomHex;
import network.foodsharing.oauth.domain.setting.Format;
import network.foodsharing.oauth.domain.setting.MapEntry;
import network.foodsharing.oauth.domain.setting.Setting;

/**
 * How to connect one app, as its file in {@code resources/recipes} says.
 *
 * @param tried the versions that it was run with; none if it was only written from their source
 * @param client the client's settings, by their keys in the API
 */
public record Recipe(
    String id,
    Words title,
    List<String> tried,
    AddressQuestion address,
    List<Derived> derived,
    Map<String, List<String>> client,
    List<Snippet> snippets,
    Words logout) {

  /** A value of the recipe's own: these texts, after each replacement in turn. */
  public record Derived(String name, List<String> from, List<Replacement> replace) {}

  public record Replacement(String pattern, String by) {}

  /** One file or command of the app. */
  public record Snippet(String name, Words where, Quoting quoting, String text) {}

  public boolean wasTried() {
    return !tried.isEmpty();
  }

  /** The client for the app at this address. */
  public ClientInput clientAt(String appAddress) {
    Placeholders values = valuesAt(appAddress);
    ClientInput input =
        ClientInput.NOTHING
            .with(AppSettings.RECIPE, List.of(id))
            .with(AppSettings.APP_ADDRESS, List.of(appAddress));
    for (Map.Entry<String, List<String>> entry : client.entrySet()) {
      Setting<?> setting =
          SettingCatalog.withKey(entry.getKey())
              .orElseThrow(
                  () ->
                      new IllegalStateException(
                          id + " names the unknown setting " + entry.getKey()));
      input = input.with(setting, values.expand(entry.getValue()));
    }
    return input;
  }

  /** The app's own settings for a client, which must have its address. */
  public List<Snippet> snippetsFor(ClientInput entered, String issuer, String secret) {
    ClientInput input = ClientInput.defaults().overriddenBy(entered);
    Placeholders values =
        valuesAt(input.text(AppSettings.APP_ADDRESS))
            .with("issuer", issuer)
            .with("secret", secret)
            .with("random", RandomHex.ofBytes(16));
    ClientInput wanted = clientAt(input.text(AppSettings.APP_ADDRESS));
    for (Setting<?> setting : SettingCatalog.ALL) {
      values = values.with(setting.key(), wantedFirst(setting, input, wanted));
    }
    Placeholders all = values.with("group_names", groupNames(input));
    return snippets.stream()
        .map(
            snippet ->
                new Snippet(
                    snippet.name(),
                    snippet.where(),
                    snippet.quoting(),
                    all.fill(snippet.text(), snippet.quoting())))
        .toList();
  }

  /** Where the client lacks what the recipe would enter. Its id and name are the admin's choice. */
  public List<Setting<?>> unmetBy(ClientInput input) {
    ClientInput wanted = clientAt(input.text(AppSettings.APP_ADDRESS));
    return SettingCatalog.ALL.stream()
        .filter(
            setting ->
                !setting.equals(BasicSettings.IDENTIFIER) && !setting.equals(BasicSettings.NAME))
        .filter(setting -> !input.entries(setting).containsAll(wanted.entries(setting)))
        .toList();
  }

  /** Of several addresses, such as an app's old and new one, the recipe's is the one to paste. */
  private static List<String> wantedFirst(
      Setting<?> setting, ClientInput input, ClientInput wanted) {
    List<String> first = setting.kind() == Format.Kind.URI ? wanted.entries(setting) : List.of();
    return input.raw(setting).stream()
        .sorted(Comparator.comparing(entry -> !first.contains(entry)))
        .toList();
  }

  private static List<String> groupNames(ClientInput input) {
    return input.entries(GroupMappings.SETTING).stream()
        .map(entry -> MapEntry.parse(entry).name())
        .distinct()
        .toList();
  }

  private Placeholders valuesAt(String appAddress) {
    String base = address.appScheme() ? appAddress : appAddress.replaceFirst("/+$", "");
    Placeholders values =
        new Placeholders(Map.of())
            .with("address", base)
            .with("path", AppSettings.pathOf(appAddress));
    for (Derived value : derived) {
      Stream<String> texts = values.expand(value.from()).stream();
      for (Replacement step : value.replace()) {
        texts = texts.map(text -> text.replaceFirst(step.pattern(), step.by()));
      }
      values = values.with(value.name(), texts.toList());
    }
    return values;
  }
}
