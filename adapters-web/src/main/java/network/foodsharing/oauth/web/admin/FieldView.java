package network.foodsharing.oauth.web.admin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.client.AppSettings;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.client.RegionSettings;
import network.foodsharing.oauth.domain.group.GroupMappings;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.registration.Flaw;
import network.foodsharing.oauth.domain.setting.Format;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.domain.setting.Shape;
import network.foodsharing.oauth.web.page.Language;
import network.foodsharing.oauth.web.page.SettingWords;
import network.foodsharing.oauth.web.recipe.Recipes;

/**
 * One setting in the form. All that was typed stays, with each flaw beside it.
 *
 * @param is names the control that the setting's kind calls for
 * @param stored is there if someone else has saved another value meanwhile
 */
record FieldView(
    String key,
    String label,
    String help,
    Map<String, Boolean> is,
    String typed,
    boolean checked,
    boolean numeric,
    List<Option> options,
    List<Problem> problems,
    Optional<String> stored) {
  record Problem(Optional<Integer> line, String message, String culprit) {}

  record Option(String option, String about, boolean checked, boolean fixed) {
    /** Nearly every app needs the code flow, so no slip of a click takes it away. */
    public boolean askedOutright() {
      return option.equals(GrantType.AUTHORIZATION_CODE.value());
    }
  }

  static FieldView of(
      Setting<?> setting,
      ClientInput input,
      List<Flaw> flaws,
      Optional<Client> savedMeanwhile,
      Language language) {
    List<Problem> problems =
        flaws.stream()
            .filter(flaw -> flaw.setting().equals(setting))
            .map(
                flaw ->
                    new Problem(
                        Optional.of(flaw.line()).filter(line -> line > 0 && setting.isList()),
                        language.text("flaw", flaw.objection()),
                        flaw.value()))
            .toList();
    Optional<String> stored =
        savedMeanwhile
            .filter(client -> differs(setting, input, ClientInput.of(client)))
            .map(client -> SettingWords.joined(setting, client.values().texts(setting), language));
    return new FieldView(
        setting.key(),
        FieldTexts.label(setting, language),
        language.text("help." + setting.key()),
        Map.of(control(setting), true),
        String.join("\n", input.raw(setting)),
        input.flag(setting),
        setting.kind() == Format.Kind.NUMBER,
        setting.equals(AppSettings.RECIPE)
            ? recipes(input.text(setting), language)
            : options(setting, input, language),
        problems,
        stored);
  }

  static boolean differs(Setting<?> setting, ClientInput one, ClientInput other) {
    return setting.kind() == Format.Kind.FLAG
        ? one.flag(setting) != other.flag(setting)
        : !Set.copyOf(one.entries(setting)).equals(Set.copyOf(other.entries(setting)));
  }

  public boolean invalid() {
    return !problems.isEmpty();
  }

  private static String control(Setting<?> setting) {
    if (setting.equals(RegionSettings.REQUIRED_REGION_IDS)) {
      return "regions";
    }
    if (setting.equals(GroupMappings.SETTING)) {
      return "groups";
    }
    if (setting.equals(AppSettings.RECIPE)) {
      return "select";
    }
    return switch (setting.kind()) {
      case FLAG -> "flag";
      case CHOICE -> setting.isList() ? "options" : "select";
      case NUMBER, TEXT, URI, JWK -> setting.isList() ? "lines" : "text";
    };
  }

  /** The first of a required list cannot be unticked. */
  private static List<Option> options(Setting<?> setting, ClientInput input, Language language) {
    List<String> all = setting.shape().format().choices();
    Stream<Option> none =
        setting.shape().count() == Shape.Count.OPTIONAL
            ? Stream.of(new Option("", language.text("value.none"), false, false))
            : Stream.empty();
    return Stream.concat(
            none,
            all.stream()
                .map(
                    name ->
                        new Option(
                            name,
                            SettingWords.choice(setting, name, language),
                            input.entries(setting).contains(name),
                            setting.is(Setting.Trait.REQUIRED) && name.equals(all.get(0)))))
        .toList();
  }

  /** One that only another release has stays on offer, so that saving does not drop it. */
  private static List<Option> recipes(String chosen, Language language) {
    List<RecipeOption> offered = new ArrayList<>(RecipeOption.all(language));
    offered.add(0, new RecipeOption("", language.text("value.none")));
    if (!chosen.isEmpty() && !Recipes.has(chosen)) {
      offered.add(new RecipeOption(chosen, chosen));
    }
    return offered.stream()
        .map(recipe -> new Option(recipe.id(), recipe.title(), recipe.id().equals(chosen), false))
        .toList();
  }
}
