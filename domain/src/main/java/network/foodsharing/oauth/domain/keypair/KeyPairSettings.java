package network.foodsharing.oauth.domain.keypair;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.setting.Format;
import network.foodsharing.oauth.domain.setting.Setting;

/** The settings of a client that has key pairs. */
public final class KeyPairSettings {
  public static final Setting<List<ClientKey>> JWKS =
      Setting.list("jwks", Format.uri(2000, ClientKey::new, (text, around) -> Optional.empty()), 5);

  /** Turns the secret off. */
  public static final Setting<Boolean> REQUIRE_PRIVATE_KEY_JWT =
      Setting.flag("require_private_key_jwt", false).with(Setting.Trait.RESTRICTS);

  private KeyPairSettings() {}
}
