package network.foodsharing.oauth.application.machine;

import java.util.Optional;
import network.foodsharing.oauth.application.port.MachineTokens;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.machine.MachineToken;
import network.foodsharing.oauth.domain.machine.Revocations;
import network.foodsharing.oauth.domain.secret.Secret;

/** Ends one of a machine's own tokens (RFC 7009). Any other token is left alone, silently. */
public final class RevokeMachineToken {
  private final MachineTokens tokens;
  private final Revocations revocations;
  private final SecurityLog log;

  public RevokeMachineToken(MachineTokens tokens, Revocations revocations, SecurityLog log) {
    this.tokens = tokens;
    this.revocations = revocations;
    this.log = log;
  }

  public void handle(Client caller, Secret text) {
    Optional<MachineToken> own =
        tokens.verify(text.value()).filter(token -> token.client().equals(caller.id()));
    if (own.isPresent() && revocations.add(own.get())) {
      log.record(
          SecurityLog.Event.MACHINE_TOKEN_REVOKED,
          Optional.empty(),
          Optional.empty(),
          Optional.of(caller.id()));
    }
  }
}
