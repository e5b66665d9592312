package network.foodsharing.oauth.application.port;

import java.util.Optional;
import network.foodsharing.oauth.domain.dpop.Proof;

/** The wire format of DPoP proofs. */
public interface Proofs {
  /** Nothing unless the text is a complete proof, signed by the public key that it holds. */
  Optional<Proof> read(String text);
}
