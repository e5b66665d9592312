package network.foodsharing.oauth.web.page;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.admission.AdmissionRules;
import network.foodsharing.oauth.domain.admission.Denial;
import network.foodsharing.oauth.domain.failure.FailureKind;
import network.foodsharing.oauth.domain.failure.NearMiss;
import network.foodsharing.oauth.domain.member.LoginRefusal;
import network.foodsharing.oauth.domain.registration.ClientField;
import network.foodsharing.oauth.domain.registration.Flaw;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.domain.registration.SettingCatalog;
import network.foodsharing.oauth.domain.scope.Scope;
import network.foodsharing.oauth.domain.setting.Objection;
import network.foodsharing.oauth.domain.setting.Section;
import network.foodsharing.oauth.domain.setting.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  private static final Pattern KEY = Pattern.compile("\\{\\{#t}}(.*?)\\{\\{/t}}");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{.*?}}");

  @Test
  void bothLanguagesHaveTheSameMessagesWithTheSamePlaceholders() {
    assertThat(placeholders(Language.EN)).isEqualTo(placeholders(Language.DE));
  }

  @Test
  void noMessageHidesAnEarlierOne() throws IOException {
    for (String language : List.of("de", "en")) {
      assertThat(
              Files.readAllLines(
                  Path.of("src/main/resources/messages/messages_" + language + ".properties")))
          .filteredOn(line -> line.matches("[a-z]\\S*=.*"))
          .extracting(line -> line.substring(0, line.indexOf('=')))
          .isNotEmpty()
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void templatesUseOnlyMessagesThatExistAndEscapeEveryValue() throws IOException {
    try (Stream<Path> templates = Files.walk(Path.of("src/main/resources/templates"))) {
      for (Path template : templates.filter(Files::isRegularFile).toList()) {
        String text = Files.readString(template);
        assertThat(text).as(template.toString()).doesNotContain("{{{", "{{&", "/oauth/assets/");
        KEY.matcher(text)
            .results()
            .forEach(
                key -> assertThat(Language.DE.text(key.group(1))).doesNotContain("{{{", "{{&"));
      }
    }
  }

  @Test
  void everyScopeFieldAndRefusalHasItsWords() {
    Set<String> keys = placeholders(Language.DE).keySet();
    Map.of(
            "scope.",
            Scope.values(),
            "denial.",
            Denial.values(),
            "why.",
            Denial.values(),
            "login.refused.",
            LoginRefusal.values(),
            "field.",
            ClientField.values(),
            "help.",
            ClientField.values(),
            "flaw.",
            Flaw.Kind.values(),
            "history.",
            HistoryEntry.Event.values())
        .forEach(
            (group, constants) ->
                Arrays.stream(constants)
                    .forEach(
                        constant ->
                            assertThat(keys)
                                .contains(group + constant.name().toLowerCase(Locale.ROOT))));
  }

  @Test
  void everyFailureHasItsNameAndItsCure() {
    for (FailureKind kind : FailureKind.values()) {
      assertThat(List.of(Language.DE.text("failure", kind), Language.DE.text("cure", kind)))
          .noneMatch(String::isBlank);
    }
    assertThat(NearMiss.values()).noneMatch(miss -> Language.DE.text("near_miss", miss).isBlank());
  }

  @Test
  void everySettingAndRuleHasItsWords() {
    List<String> needed = new ArrayList<>();
    for (Setting<?> setting : SettingCatalog.ALL) {
      needed.addAll(List.of("field." + setting.key(), "help." + setting.key()));
      setting
          .shape()
          .format()
          .choices()
          .forEach(choice -> needed.add("choice." + setting.key() + "." + choice));
    }
    AdmissionRules.settings()
        .forEach(rule -> needed.addAll(List.of("denial." + rule.key(), "why." + rule.key())));
    Arrays.stream(Objection.values())
        .forEach(objection -> needed.add("flaw." + objection.name().toLowerCase(Locale.ROOT)));
    Arrays.stream(Section.values())
        .skip(1)
        .forEach(section -> needed.add("section." + section.name().toLowerCase(Locale.ROOT)));
    assertThat(needed)
        .filteredOn(key -> !placeholders(Language.DE).containsKey(key))
        .as("missing messages")
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | DE",
        "en-GB,en;q=0.9 | EN",
        "fr, en;q=0.5, de;q=0.8 | DE",
        "fr, en;q=0.5 | EN",
        "fr | DE",
        "en;q=0 | DE",
        ";;q=x | DE",
        "- | DE",
        "* | DE"
      })
  void theBrowsersWishIsReadWithGermanAsTheDefault(String header, Language expected) {
    assertThat(Language.accepted(header)).isEqualTo(expected);
  }

  private static Map<String, Set<String>> placeholders(Language language) {
    return ResourceBundle.getBundle("messages.messages", new Locale(language.tag()))
        .keySet()
        .stream()
        .collect(
            toMap(
                key -> key,
                key ->
                    PLACEHOLDER
                        .matcher(language.text(key))
                        .results()
                        .map(found -> found.group())
                        .collect(toSet())));
  }
}
