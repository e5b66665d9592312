package network.foodsharing.oauth.application.admin;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.registration.Flaw;
import network.foodsharing.oauth.domain.secret.Secret;

/** How saving a client went. */
public sealed interface Saving {
  /** A new secret is here and nowhere else. */
  record Saved(Client client, Optional<Secret> secret) implements Saving {}

  record Flawed(List<Flaw> flaws) implements Saving {}

  /** Someone else has changed the client since it was read. Nothing was saved. */
  record Outdated(Client current) implements Saving {}

  enum Refused implements Saving {
    UNKNOWN_CLIENT,
    PUBLIC_CLIENT_HAS_NO_SECRET
  }
}
