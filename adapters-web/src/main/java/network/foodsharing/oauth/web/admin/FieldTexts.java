package network.foodsharing.oauth.web.admin;

import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.web.page.Language;

/** A client's settings in an admin's words. */
final class FieldTexts {
  private FieldTexts() {}

  static String label(Setting<?> setting, Language language) {
    return language.text("field." + setting.key());
  }

  static String kind(Client client, Language language) {
    return language.text(client.isConfidential() ? "kind.confidential" : "kind.public");
  }
}
