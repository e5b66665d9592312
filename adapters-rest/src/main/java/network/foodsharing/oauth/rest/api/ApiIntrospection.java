package network.foodsharing.oauth.rest.api;

import java.util.Optional;
import network.foodsharing.oauth.application.api.IntrospectApiToken;
import network.foodsharing.oauth.application.port.AccessToken;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.rest.token.ActiveToken;
import network.foodsharing.oauth.rest.token.IntrospectionExtension;

/** Members' tokens for APIs. */
public record ApiIntrospection(IntrospectApiToken introspect) implements IntrospectionExtension {
  @Override
  public Optional<ActiveToken> describe(Client caller, Secret text) {
    return introspect
        .handle(caller, text)
        .map(
            active -> {
              AccessToken token = active.bearer().token();
              return new ActiveToken(
                  token.member().toString(),
                  token.client(),
                  active.bearer().scopes(),
                  token.issuedAt(),
                  token.expiresAt(),
                  token.constraints(),
                  active.claims());
            });
  }
}
