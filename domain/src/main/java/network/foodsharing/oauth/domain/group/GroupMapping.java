package network.foodsharing.oauth.domain.group;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.setting.Finding;
import network.foodsharing.oauth.domain.setting.Format;
import network.foodsharing.oauth.domain.setting.MapEntry;
import network.foodsharing.oauth.domain.setting.Objection;
import network.foodsharing.oauth.domain.setting.Surroundings;

/** One way into one of an app's groups. */
public record GroupMapping(String name, GroupCondition condition) {
  public static final int MAX_NAME = 100;

  private static final Format<String> NAME = Format.text(MAX_NAME);

  static final Format<GroupMapping> FORMAT =
      new Format<>(
          Format.Kind.TEXT,
          List.of(),
          0,
          MAX_NAME,
          GroupMapping::parse,
          GroupMapping::text,
          GroupMapping::findingIn);

  public static Optional<GroupMapping> parse(String text) {
    MapEntry entry = MapEntry.parse(text);
    return GroupCondition.parse(entry.value())
        .map(condition -> new GroupMapping(entry.name(), condition));
  }

  public String text() {
    return new MapEntry(name, condition.text()).text();
  }

  private static Optional<Finding> findingIn(String text, Surroundings around) {
    MapEntry entry = MapEntry.parse(text);
    if (entry.name().isBlank() || NAME.check().apply(entry.name(), around).isPresent()) {
      return Optional.of(Objection.GROUP_NAME.about(entry.name()));
    }
    return parse(text).isPresent()
        ? Optional.empty()
        : Optional.of(Objection.GROUP_CONDITION.about(entry.value()));
  }
}
