package network.foodsharing.oauth.persistence.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.MemberSamples;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.persistence.TestDatabases;
import network.foodsharing.oauth.persistence.database.Database;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformMemberSamplesTest {
  private static final Database PLATFORM = TestDatabases.platform();

  private final MemberSamples samples = new PlatformMemberSamples(PLATFORM);

  /** Region 1 has every member, region 2 every eighth, and region 3 ten. */
  @BeforeAll
  static void fill() {
    PLATFORM.runScript(
        """
        INSERT INTO fs_foodsaver (id) SELECT seq FROM seq_1_to_16000;
        INSERT INTO fs_foodsaver_has_bezirk SELECT id, 1, 1 FROM fs_foodsaver;
        INSERT INTO fs_foodsaver_has_bezirk SELECT id, 2, 1 FROM fs_foodsaver WHERE id % 8 = 0;
        INSERT INTO fs_foodsaver_has_bezirk SELECT id, 3, id <= 10 FROM fs_foodsaver WHERE id <= 20;
        INSERT INTO fs_botschafter VALUES (5, 1);
        """);
  }

  @Test
  void aSmallPopulationIsDrawnWhole() {
    MemberSamples.Sample sample = samples.draw(region(3), false, 1000);
    assertThat(sample.drawn()).hasSize(10);
    assertThat(sample.population()).isEqualTo(10);
    assertThat(samples.draw(region(1), true, 1000).drawn()).containsExactly(new MemberId(5));
  }

  @ParameterizedTest
  @CsvSource({"1, 16000", "2, 2000"})
  void aLargeOneIsDrawnWithoutRegardToTheIds(int region, long population) {
    MemberSamples.Sample sample = samples.draw(region(region), false, 1000);
    assertThat(sample.population()).isEqualTo(population);
    assertThat(sample.drawn()).hasSizeBetween(900, 1100);
    assertThat(sample.drawn()).filteredOn(id -> id.value() <= 4000).hasSizeBetween(200, 300);
    assertThat(sample.drawn()).filteredOn(id -> id.value() / 8 % 2 == 0).hasSizeBetween(430, 570);
  }

  private static Optional<Set<RegionId>> region(int id) {
    return Optional.of(Set.of(new RegionId(id)));
  }
}
