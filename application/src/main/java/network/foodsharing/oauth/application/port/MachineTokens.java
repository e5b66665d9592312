package network.foodsharing.oauth.application.port;

import java.util.Optional;
import network.foodsharing.oauth.domain.key.SigningAlgorithm;
import network.foodsharing.oauth.domain.machine.MachineToken;

/** The wire format of machines' access tokens. */
public interface MachineTokens {
  String sign(MachineToken token, SigningAlgorithm algorithm);

  /** Nothing unless the text is an unexpired machine token of ours. */
  Optional<MachineToken> verify(String text);
}
