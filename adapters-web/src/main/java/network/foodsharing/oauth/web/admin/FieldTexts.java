package network.foodsharing.oauth.web.admin;

import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.web.page.Language;

/** A client's settings in an admin's words. */
final class FieldTexts {
  private FieldTexts() {}

  static String label(Setting<?> setting, Language language) {
    return language.text("field." + setting.key());
  }

  /** Plain words for a label that is the manual's, or the protocol's. */
  static Optional<String> gloss(String key, Language language) {
    return language.textIfAny("gloss." + key);
  }

  static String kind(Client client, Language language) {
    return language.text(client.isConfidential() ? "kind.confidential" : "kind.public");
  }
}
