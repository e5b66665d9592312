package network.foodsharing.oauth.domain.api;

import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.setting.SettingValues;

/**
 * A confidential client with a resource URI. Its admission rules hold for the tokens addressed to
 * it.
 */
public record Api(Audience audience, Client client) {
  /** Whether a client with these settings may have tokens for it now. */
  public boolean isOpenTo(SettingValues caller) {
    return client.isActive() && caller.get(ApiSettings.ALLOWED_RESOURCES).contains(audience.uri());
  }

  public ApiId id() {
    return audience.id();
  }
}
