package network.foodsharing.oauth.domain.dpop;

import network.foodsharing.oauth.domain.setting.Setting;

/** Without this setting, each request decides for itself. */
public final class DpopSettings {
  public static final Setting<Boolean> REQUIRE_DPOP =
      Setting.flag("require_dpop", false).with(Setting.Trait.RESTRICTS);

  private DpopSettings() {}
}
