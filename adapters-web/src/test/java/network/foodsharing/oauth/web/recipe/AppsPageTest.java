package network.foodsharing.oauth.web.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the table in docs/apps.md to the recipes' files. */
class AppsPageTest {
  @Test
  void thePageHasARowForEachRecipeAndNoOther() throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of("../docs/apps.md")).stream()
            .filter(line -> line.startsWith("| ["))
            .toList();

    assertThat(rows)
        .containsExactlyElementsOf(Recipes.all().stream().map(AppsPageTest::row).toList());
  }

  private static String row(Recipe recipe) {
    return "| [%s](../adapters-web/src/main/resources/recipes/%s.yml) | %s | %s |"
        .formatted(
            recipe.title().en(),
            recipe.id(),
            recipe.wasTried() ? String.join(", ", recipe.tried()) : "**Not tried**",
            recipe.logout().en());
  }
}
