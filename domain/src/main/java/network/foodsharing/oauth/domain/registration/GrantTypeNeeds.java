package network.foodsharing.oauth.domain.registration;

import java.util.Arrays;
import java.util.Optional;
import network.foodsharing.oauth.domain.api.ApiSettings;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.setting.Finding;
import network.foodsharing.oauth.domain.setting.Objection;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.domain.setting.SettingValues;

/** A client that is no API needs some way to a first token, and each way has needs of its own. */
record GrantTypeNeeds(ClientInput input, SettingValues before) {
  Optional<Finding> findingIn(Setting<?> setting) {
    if (setting.equals(BasicSettings.REDIRECT_URIS)) {
      boolean needed = has(GrantType.AUTHORIZATION_CODE) || isOfNoUse();
      return Optional.of(Objection.REQUIRED.about(""))
          .filter(finding -> needed && input.entries(setting).isEmpty());
    }
    if (!setting.equals(BasicSettings.GRANT_TYPES)) {
      return Optional.empty();
    }
    if (isOfNoUse()) {
      return Optional.of(Objection.MUST_INCLUDE.about(GrantType.AUTHORIZATION_CODE.value()));
    }
    return gains(GrantType.CLIENT_CREDENTIALS) && !input.flag(BasicSettings.CONFIDENTIAL)
        ? Optional.of(Objection.CONFIDENTIAL_ONLY.about(GrantType.CLIENT_CREDENTIALS.value()))
        : Optional.empty();
  }

  private boolean isOfNoUse() {
    return input.entries(ApiSettings.RESOURCE_URI).isEmpty()
        && Arrays.stream(GrantType.values())
            .noneMatch(type -> type != GrantType.REFRESH_TOKEN && has(type));
  }

  private boolean gains(GrantType type) {
    return has(type) && !before.get(BasicSettings.GRANT_TYPES).contains(type);
  }

  private boolean has(GrantType type) {
    return input.entries(BasicSettings.GRANT_TYPES).contains(type.value());
  }
}
