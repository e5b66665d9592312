package network.foodsharing.oauth.bootstrap.wiki;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.AppSettings;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ProtocolSettings;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.web.recipe.Recipe;
import network.foodsharing.oauth.web.recipe.Recipes;

/** What the recipe for MediaWiki makes of the wiki's address. */
record WikiAddresses(String url) {
  static final Recipe RECIPE = Recipes.named("mediawiki").orElseThrow();

  /** The settings that follow a wiki when it moves. */
  private static final List<Setting<?>> MOVING =
      List.of(
          BasicSettings.REDIRECT_URIS,
          ProtocolSettings.POST_LOGOUT_REDIRECT_URIS,
          ProtocolSettings.BACKCHANNEL_LOGOUT_URI,
          AppSettings.RECIPE,
          AppSettings.APP_ADDRESS);

  ClientInput asInput() {
    return RECIPE.clientAt(url);
  }

  /**
   * Puts these addresses in the place of the former ones, and keeps those that an admin entered.
   */
  ClientInput replacing(Optional<WikiAddresses> former, Client client) {
    ClientInput wanted = asInput();
    ClientInput outdated = former.map(WikiAddresses::asInput).orElse(ClientInput.NOTHING);
    ClientInput change = ClientInput.NOTHING;
    for (Setting<?> field : MOVING) {
      List<String> values = new ArrayList<>(client.values().texts(field));
      values.removeAll(outdated.raw(field));
      if (field.isList() || values.isEmpty()) {
        values.addAll(wanted.raw(field));
      }
      change = change.with(field, values.stream().distinct().toList());
    }
    return change;
  }
}
