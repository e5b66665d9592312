package network.foodsharing.oauth.persistence.client;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import network.foodsharing.oauth.domain.client.ClientSettings;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.domain.setting.SettingValues;
import network.foodsharing.oauth.persistence.database.Row;

/**
 * What a row's settings come to. Each request reads its client anew, but parses the settings only
 * if their text has changed.
 *
 * @param unknown what this release cannot read
 */
record ParsedSettings(
    List<Optional<String>> columns, ClientSettings settings, Set<String> unknown) {
  private static final Map<String, ParsedSettings> LAST_BY_CLIENT = new ConcurrentHashMap<>();

  static ParsedSettings of(String client, Row row) throws SQLException {
    List<Optional<String>> columns = new ArrayList<>();
    for (String column : SettingColumns.NAMES) {
      columns.add(row.optionalText(column));
    }
    columns.add(row.optionalText("settings"));
    ParsedSettings last = LAST_BY_CLIENT.get(client);
    if (last == null || !last.columns().equals(columns)) {
      last = parse(columns, ClientRows.Kept.in(row));
      LAST_BY_CLIENT.put(client, last);
    }
    return last;
  }

  private static ParsedSettings parse(List<Optional<String>> columns, ClientRows.Kept stored) {
    // An unknown option may restrict. An unknown scope or grant type only permits what we cannot
    // do.
    Set<String> unknown = new HashSet<>(stored.columns().otherOptions());
    stored.json().unknownRestrictions().forEach(unknown::add);
    Map<Setting<?>, List<String>> texts = stored.columns().texts();
    texts.putAll(stored.json().texts());
    SettingValues values =
        SettingValues.DEFAULTS.withTexts(texts, unreadable -> unknown.add(unreadable.key()));
    return new ParsedSettings(columns, new ClientSettings(values), Set.copyOf(unknown));
  }
}
