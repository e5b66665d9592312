package network.foodsharing.oauth.application.port;

import java.util.List;
import network.foodsharing.oauth.domain.keypair.ClientKey;

/** Reads keys as an admin pastes them: JWK sets, single JWKs and PEM, in any mix. */
public interface PastedKeys {
  /** An entry for each public key. All else becomes one of {@link ClientKey}'s stand-ins. */
  List<String> entriesIn(String pasted);
}
