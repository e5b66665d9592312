package network.foodsharing.oauth.domain.setting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.region.RegionTree;
import network.foodsharing.oauth.domain.registration.ClientField;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.domain.registration.SettingCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingTest {
  private static final Surroundings AROUND =
      new Surroundings(new RegionTree(List.of()), false, SettingValues.DEFAULTS);

  @Test
  void everyDeclaredDefaultReadsBackAsItself() {
    assertThat(SettingCatalog.ALL).allSatisfy(SettingTest::assertReadsBack);
  }

  @Test
  void valuesAreTypedAndADefaultIsNoValue() {
    Setting<Optional<Integer>> seconds = Setting.optional("seconds", Format.number(30, 3600));
    SettingValues values =
        SettingValues.DEFAULTS.withTexts(Map.of(seconds, List.of("60")), unreadable -> {});
    assertThat(values.get(seconds)).contains(60);
    assertThat(values.with(seconds, Optional.empty())).isEqualTo(SettingValues.DEFAULTS);
    assertThat(seconds.read(List.of("99999999999"))).isEmpty();
    assertThat(seconds.read(List.of("60", "61"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "30,",
    "3600,",
    "29, OUT_OF_RANGE",
    "3601, OUT_OF_RANGE",
    "99999999999999999999, OUT_OF_RANGE",
    "1.000, NOT_A_NUMBER",
    "+40, NOT_A_NUMBER",
    "٤٠, NOT_A_NUMBER"
  })
  void aNumberIsPlainDigitsWithinItsRange(String text, Objection objection) {
    assertThat(Format.number(30, 3600).check().apply(text, AROUND).map(Finding::objection))
        .isEqualTo(Optional.ofNullable(objection));
  }

  @Test
  void aSettingsOwnCheckNamesTheValue() {
    Setting<Integer> even =
        Setting.of("even", Format.number(0, 9), 0).only(number -> number % 2 == 0);
    assertThat(even.check().apply(3, AROUND)).containsExactly(Objection.NOT_ALLOWED.about(3));
    assertThat(even.check().apply(4, AROUND)).isEmpty();
  }

  @Test
  void theReleasedViewsLeaveOutWhatTheyCannotName() {
    Client strict = Examples.clientWith("minimum_role", "orga");
    HistoryEntry entry = HistoryEntry.ofChanging(Examples.client("app"), strict).orElseThrow();
    assertThat(entry.edits().all())
        .containsExactly(
            new HistoryEntry.Edit("minimum_role", List.of("foodsharer"), List.of("orga")));
    assertThat(entry.changes()).isEmpty();
    assertThat(entry.undo(strict).settings()).isEqualTo(Examples.client("app").settings());
    assertThat(ClientInput.of(strict).fields()).containsOnlyKeys(ClientField.values());
  }

  @Test
  void aFlagThatIsOffAgainstItsDefaultIsShown() {
    assertThat(Setting.flag("on", true).isWorthShowing(List.of("false"))).isTrue();
    assertThat(Setting.flag("off", false).isWorthShowing(List.of("false"))).isFalse();
  }

  @Test
  void anIdThatCouldNotBeRegisteredTodayBlocksNoChange() {
    Client odd = Examples.client(" my app");
    assertThat(
            Examples.registrar()
                .change(
                    odd,
                    ClientInput.NOTHING.with(BasicSettings.ACTIVE, false),
                    Optional.empty(),
                    Examples.NOW)
                .isActive())
        .isFalse();
  }

  private static <T> void assertReadsBack(Setting<T> setting) {
    assertThat(setting.read(setting.write(setting.defaultValue())))
        .contains(setting.defaultValue());
  }
}
