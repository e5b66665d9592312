package network.foodsharing.oauth.domain.registration;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import network.foodsharing.oauth.domain.api.ApiSettings;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.client.DisplaySettings;
import network.foodsharing.oauth.domain.keypair.KeyPairSettings;
import network.foodsharing.oauth.domain.setting.Objection;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.domain.setting.SettingValues;

/** A setting that may leave its default only while another setting has a fitting value. */
record Prerequisite<T>(
    Setting<?> setting, Setting<T> other, Predicate<T> fits, Objection otherwise) {
  static final List<Prerequisite<?>> ALL =
      List.of(
          new Prerequisite<>(
              KeyPairSettings.JWKS,
              BasicSettings.CONFIDENTIAL,
              confidential -> confidential,
              Objection.CONFIDENTIAL_ONLY),
          new Prerequisite<>(
              KeyPairSettings.REQUIRE_PRIVATE_KEY_JWT,
              KeyPairSettings.JWKS,
              keys -> !keys.isEmpty(),
              Objection.NEEDS_KEY),
          new Prerequisite<>(
              DisplaySettings.LISTED,
              DisplaySettings.CLIENT_URI,
              Optional::isPresent,
              Objection.NEEDS_CLIENT_URI),
          new Prerequisite<>(
              ApiSettings.RESOURCE_URI,
              BasicSettings.CONFIDENTIAL,
              confidential -> confidential,
              Objection.CONFIDENTIAL_ONLY),
          new Prerequisite<>(
              DisplaySettings.SKIP_CONSENT,
              BasicSettings.CONFIDENTIAL,
              confidential -> confidential,
              Objection.CONFIDENTIAL_ONLY));

  /** A flaw in the other setting is the real cause, and is told alone. */
  Optional<Flaw> flawIn(SettingValues values, List<Flaw> known) {
    boolean unmet =
        !values.isDefault(setting)
            && !fits.test(values.get(other))
            && known.stream().noneMatch(flaw -> flaw.setting().equals(other));
    return unmet ? Optional.of(Flaw.of(setting, otherwise)) : Optional.empty();
  }
}
