package network.foodsharing.oauth.domain.region;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionSearchTest {
  private final RegionTree tree =
      new RegionTree(
          List.of(
              region(741, 0, "Köln"),
              region(2, 741, "Innenstadt"),
              region(800, 0, "Hamburg"),
              region(3, 800, "Innenstadt"),
              region(4, 0, "Alt-Köln"),
              region(5, 741, "Köln-Nippes"),
              region(6, 0, "Gießen"),
              region(7, 0, "AG 741")));

  @ParameterizedTest
  @CsvSource({
    "KÖLN, 741 5 4",
    "koeln, 741 5 4",
    "koln, 741 5 4",
    "innenstadt, 2 3",
    "hamburg innen, 3",
    "741, 741 7",
    "#800, 800",
    "giessen, 6",
    "%, ''"
  })
  void regionsAreFoundAsPeopleTypeThemBestFirst(String typed, String ids) {
    assertThat(
            tree.search(typed).stream().map(region -> region.id().toString()).collect(joining(" ")))
        .isEqualTo(ids);
  }

  private static Region region(long id, long parent, String name) {
    return new Region(new RegionId(id), Optional.of(new RegionId(parent)), name, false);
  }
}
