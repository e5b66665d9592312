package network.foodsharing.oauth.domain.registration;

import network.foodsharing.oauth.domain.api.ApiSettings;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.setting.Objection;
import network.foodsharing.oauth.domain.setting.SettingValues;

/**
 * A token's {@code aud} is a client's id or an API's URI, so one client's id must not be another's
 * URI. Case does not count, since an imported app's tokens have its own spelling.
 */
final class Audiences {
  private Audiences() {}

  static boolean isOneOf(String name, Client client) {
    return client.id().value().equalsIgnoreCase(name)
        || client
            .get(ApiSettings.RESOURCE_URI)
            .filter(uri -> uri.value().equalsIgnoreCase(name))
            .isPresent();
  }

  static void checkUri(
      InputReading reading, ClientInput input, SettingValues before, Clients clients) {
    String uri = input.text(ApiSettings.RESOURCE_URI);
    String own = input.text(BasicSettings.IDENTIFIER);
    if (!uri.isEmpty()
        && !before.texts(ApiSettings.RESOURCE_URI).contains(uri)
        && !uri.equalsIgnoreCase(own)
        && clients.all().stream().anyMatch(other -> other.id().value().equalsIgnoreCase(uri))) {
      reading.note(ApiSettings.RESOURCE_URI, Objection.RESOURCE_IS_AN_ID);
    }
  }
}
