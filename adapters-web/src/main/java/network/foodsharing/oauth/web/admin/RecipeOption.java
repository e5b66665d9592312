package network.foodsharing.oauth.web.admin;

import java.util.List;
import network.foodsharing.oauth.web.page.Language;
import network.foodsharing.oauth.web.recipe.Recipe;
import network.foodsharing.oauth.web.recipe.Recipes;

/** A recipe by its title, which says so wherever it shows if the recipe was not tried. */
record RecipeOption(String id, String title) {
  static List<RecipeOption> all(Language language) {
    return Recipes.all().stream().map(recipe -> of(recipe, language)).toList();
  }

  static RecipeOption of(Recipe recipe, Language language) {
    String mark = recipe.wasTried() ? "" : " (" + language.text("recipe.not_tried") + ")";
    return new RecipeOption(recipe.id(), recipe.title().in(language) + mark);
  }
}
