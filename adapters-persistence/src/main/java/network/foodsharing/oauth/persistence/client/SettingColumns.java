package network.foodsharing.oauth.persistence.client;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.client.ProtocolSettings;
import network.foodsharing.oauth.domain.client.RegionSettings;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.domain.setting.SettingValues;
import network.foodsharing.oauth.persistence.database.Row;
import org.jdbi.v3.core.statement.Update;

/**
 * The settings that have columns of their own in {@code oidc_client}, which the first release
 * reads. The list is closed: any other setting is in {@link SettingsJson}.
 */
final class SettingColumns {
  /** The first release fails for all clients on a word in {@code grant_types} that it lacks. */
  private static final String MORE_GRANT_TYPES = "more_grant_types";

  private static final Map<String, Setting<?>> FLAGS =
      Map.of(
          "active",
          BasicSettings.ACTIVE,
          "include_subregions",
          RegionSettings.INCLUDE_SUBREGIONS,
          "ambassadors_only",
          RegionSettings.AMBASSADORS_ONLY);

  private static final Map<String, Setting<?>> WORDS =
      Map.of(
          "redirect_uris",
          BasicSettings.REDIRECT_URIS,
          "region_ids",
          RegionSettings.REQUIRED_REGION_IDS,
          "post_logout_uris",
          ProtocolSettings.POST_LOGOUT_REDIRECT_URIS,
          "backchannel_uri",
          ProtocolSettings.BACKCHANNEL_LOGOUT_URI);

  /** The column {@code options} names those that are on, in upper case. */
  private static final Map<String, Setting<Boolean>> OPTIONS =
      Stream.of(
              ProtocolSettings.REQUIRE_PKCE,
              ProtocolSettings.ALLOW_PLAIN_PKCE,
              ProtocolSettings.CLAIMS_IN_ID_TOKEN,
              ProtocolSettings.LEGACY_LENIENCY)
          .collect(toMap(option -> option.key().toUpperCase(Locale.ROOT), option -> option));

  private static final Set<Setting<?>> ALL =
      Stream.of(
              FLAGS.values(),
              WORDS.values(),
              OPTIONS.values(),
              List.of(BasicSettings.NAME, BasicSettings.SCOPES, BasicSettings.GRANT_TYPES))
          .<Setting<?>>flatMap(Collection::stream)
          .collect(toSet());

  /** Every column that {@link #read} reads. */
  static final List<String> NAMES =
      Stream.of(
              FLAGS.keySet(),
              WORDS.keySet(),
              Set.of("name", "options", "grant_types", MORE_GRANT_TYPES, "scopes"))
          .flatMap(Set::stream)
          .toList();

  private static final List<String> ON = List.of("true");
  private static final List<String> OFF = List.of("false");

  /** What a row holds, with the words that this release does not know. */
  record Stored(
      Map<Setting<?>, List<String>> texts,
      List<String> otherOptions,
      List<String> otherGrantTypes,
      List<String> otherMoreGrantTypes,
      List<String> otherScopes) {
    static final Stored NOTHING = new Stored(Map.of(), List.of(), List.of(), List.of(), List.of());
  }

  private SettingColumns() {}

  static boolean hold(Setting<?> setting) {
    return ALL.contains(setting);
  }

  static Stored read(Row row) throws SQLException {
    Map<Setting<?>, List<String>> texts = new HashMap<>();
    texts.put(BasicSettings.NAME, List.of(row.text("name")));
    for (Map.Entry<String, Setting<?>> flag : FLAGS.entrySet()) {
      texts.put(flag.getValue(), row.flag(flag.getKey()) ? ON : OFF);
    }
    for (Map.Entry<String, Setting<?>> words : WORDS.entrySet()) {
      texts.put(words.getValue(), row.words(words.getKey()));
    }
    List<String> options = new ArrayList<>(row.words("options"));
    OPTIONS.forEach((word, option) -> texts.put(option, options.removeIf(word::equals) ? ON : OFF));
    return new Stored(
        texts,
        options,
        takeChoices(BasicSettings.GRANT_TYPES, row.words("grant_types"), texts),
        takeChoices(BasicSettings.GRANT_TYPES, row.words(MORE_GRANT_TYPES), texts),
        takeChoices(BasicSettings.SCOPES, row.words("scopes"), texts));
  }

  /** The words in {@code kept} that this release does not know go back into the row. */
  static void bind(Update statement, Client client, Stored kept) {
    SettingValues values = client.settings().values();
    statement.bind("name", values.get(BasicSettings.NAME));
    FLAGS.forEach((column, flag) -> statement.bind(column, values.texts(flag).equals(ON)));
    WORDS.forEach(
        (column, setting) -> statement.bind(column, words(setting, client, kept).orElse(null)));
    statement.bind(
        "options",
        words(
            OPTIONS.entrySet().stream()
                .filter(option -> values.get(option.getValue()))
                .map(Map.Entry::getKey)
                .sorted(),
            kept.otherOptions()));
    statement.bind("grant_types", words(grantTypes(values, true), kept.otherGrantTypes()));
    statement.bind(MORE_GRANT_TYPES, words(grantTypes(values, false), kept.otherMoreGrantTypes()));
    statement.bind(
        "scopes", words(values.texts(BasicSettings.SCOPES).stream(), kept.otherScopes()));
  }

  private static Stream<String> grantTypes(SettingValues values, boolean ofTheManual) {
    return values.get(BasicSettings.GRANT_TYPES).stream()
        .sorted()
        .filter(type -> GrantType.MANUAL.contains(type) == ofTheManual)
        .map(type -> type.value().toUpperCase(Locale.ROOT));
  }

  /** Returns the words that are none of the setting's choices. */
  private static List<String> takeChoices(
      Setting<?> setting, List<String> words, Map<Setting<?>, List<String>> texts) {
    List<String> known = new ArrayList<>(texts.getOrDefault(setting, List.of()));
    List<String> others = new ArrayList<>();
    for (String word : words) {
      String choice = word.toLowerCase(Locale.ROOT);
      if (setting.shape().format().choices().contains(choice)) {
        known.add(choice);
      } else {
        others.add(word);
      }
    }
    texts.put(setting, known);
    return others;
  }

  /** What could not be read stays until it is replaced, since its default may admit everyone. */
  private static Optional<String> words(Setting<?> setting, Client client, Stored kept) {
    List<String> texts =
        client.cannotRead(setting)
            ? kept.texts().getOrDefault(setting, List.of())
            : client.settings().values().texts(setting);
    return texts.isEmpty() && !setting.isList()
        ? Optional.empty()
        : Optional.of(Row.wordsOf(texts));
  }

  private static String words(Stream<String> known, List<String> others) {
    return Row.wordsOf(Stream.concat(known, others.stream()).toList());
  }
}
