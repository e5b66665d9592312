package network.foodsharing.oauth.rest.token;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * Knows a further kind of token. It is asked about those that are not the caller's ordinary ones.
 */
public interface IntrospectionExtension {
  /** Nothing unless the token is of this kind, is active, and the caller may know. */
  Optional<ActiveToken> describe(Client caller, Secret token);

  static Optional<ActiveToken> askAll(
      List<IntrospectionExtension> all, Client caller, Secret token) {
    return all.stream()
        .flatMap(extension -> extension.describe(caller, token).stream())
        .findFirst();
  }
}
