package network.foodsharing.oauth.web.admin;

import java.util.List;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.registration.ClientField;
import network.foodsharing.oauth.web.page.Language;

/** A client's fields in an admin's words. */
final class FieldTexts {

  private FieldTexts() {}

  static String label(ClientField field, Language language) {
    return language.text("field", field);
  }

  static List<String> shown(ClientField field, List<String> values, Language language) {
    if (field.kind() == ClientField.Kind.FLAG) {
      return List.of(language.text(values.contains("true") ? "value.yes" : "value.no"));
    }
    return values.isEmpty() ? List.of(language.text("value.none")) : values;
  }

  static String joined(ClientField field, List<String> values, Language language) {
    return String.join(", ", shown(field, values, language));
  }

  static String kind(Client client, Language language) {
    return language.text(client.isConfidential() ? "kind.confidential" : "kind.public");
  }
}
