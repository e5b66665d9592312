package network.foodsharing.oauth.rest.machine;

import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.machine.IntrospectMachineToken;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.machine.MachineToken;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.rest.token.ActiveToken;
import network.foodsharing.oauth.rest.token.IntrospectionExtension;

/** Machines' tokens. */
public record MachineIntrospection(IntrospectMachineToken introspect)
    implements IntrospectionExtension {
  @Override
  public Optional<ActiveToken> describe(Client caller, Secret text) {
    return introspect
        .handle(caller, text)
        .map(
            active -> {
              MachineToken token = active.token();
              return new ActiveToken(
                  token.subject(),
                  token.client(),
                  active.scopes(),
                  token.issuedAt(),
                  token.expiresAt(),
                  token.constraints(),
                  Map.of());
            });
  }
}
