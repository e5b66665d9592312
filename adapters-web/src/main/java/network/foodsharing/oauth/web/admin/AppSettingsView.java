package network.foodsharing.oauth.web.admin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.domain.client.AppSettings;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.web.page.Language;
import network.foodsharing.oauth.web.recipe.Recipe;
import network.foodsharing.oauth.web.recipe.Recipes;

/**
 * The app's own settings on a client's page, written from its recipe and the client as it is now.
 *
 * @param snippets none while the client lacks the app's address
 * @param unmet the labels of the settings in which the client departs from the recipe
 */
record AppSettingsView(
    String app, String tried, List<Block> snippets, List<String> unmet, String logout) {
  /** The message {@code recipe.secret_missing} names it. */
  private static final String IN_PLACE_OF_THE_SECRET = "THE_CLIENT_SECRET";

  record Block(String key, String file, String where, String text) {}

  static Optional<AppSettingsView> of(
      Client client, Optional<Secret> secret, Issuer issuer, Language language) {
    return client
        .get(AppSettings.RECIPE)
        .flatMap(Recipes::named)
        .map(recipe -> of(recipe, client, secret, issuer, language));
  }

  private static AppSettingsView of(
      Recipe recipe, Client client, Optional<Secret> secret, Issuer issuer, Language language) {
    List<Block> blocks = new ArrayList<>();
    List<String> unmet = List.of();
    if (client.get(AppSettings.APP_ADDRESS).isPresent()) {
      ClientInput input = ClientInput.of(client);
      String shown =
          secret.map(Secret::value).orElse(client.isConfidential() ? IN_PLACE_OF_THE_SECRET : "");
      for (Recipe.Snippet snippet : recipe.snippetsFor(input, issuer.value(), shown)) {
        blocks.add(
            new Block(
                "snippet-" + (blocks.size() + 1),
                snippet.name(),
                snippet.where().in(language),
                snippet.text()));
      }
      unmet =
          recipe.unmetBy(input).stream()
              .map(setting -> FieldTexts.label(setting, language))
              .toList();
    }
    return new AppSettingsView(
        RecipeOption.of(recipe, language).title(),
        String.join(", ", recipe.tried()),
        blocks,
        unmet,
        recipe.logout().in(language));
  }

  public boolean lacksTheSecret() {
    return snippets.stream().anyMatch(block -> block.text().contains(IN_PLACE_OF_THE_SECRET));
  }
}
