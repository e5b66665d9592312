package network.foodsharing.oauth.application.machine;

import java.time.Clock;
import java.util.Optional;
import network.foodsharing.oauth.application.api.FindApis;
import network.foodsharing.oauth.application.port.MachineTokens;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.machine.MachineToken;
import network.foodsharing.oauth.domain.machine.Revocations;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;

/** Tells an API, or the machine itself, whether a machine's token would work now. */
public final class IntrospectMachineToken {
  /** With the scopes that it still has. */
  public record Active(MachineToken token, Scopes scopes) {}

  private final MachineTokens tokens;
  private final Clients clients;
  private final FindApis apis;
  private final Revocations revocations;
  private final Clock clock;

  public IntrospectMachineToken(
      MachineTokens tokens, Clients clients, FindApis apis, Revocations revocations, Clock clock) {
    this.tokens = tokens;
    this.clients = clients;
    this.apis = apis;
    this.revocations = revocations;
    this.clock = clock;
  }

  public Optional<Active> handle(Client caller, Secret text) {
    return tokens
        .verify(text.value())
        .flatMap(
            token ->
                clients
                    .find(token.client())
                    .filter(owner -> holds(token, owner, caller))
                    .map(owner -> new Active(token, owner.limit(token.scopes()))));
  }

  private boolean holds(MachineToken token, Client owner, Client caller) {
    if (!owner.unknownSettings().isEmpty()) {
      throw Unavailable.forUnknownSettings(owner);
    }
    return token.holdsFor(owner, clock.instant())
        && apis.behind(token.constraints(), owner.id(), owner.settings().values(), caller)
            .isPresent()
        && !revocations.include(token);
  }
}
