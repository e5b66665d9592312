package network.foodsharing.oauth.domain.client;

import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.secret.Digest;

/** The form in which a client's secret is kept. */
public sealed interface KeptSecret {
  record Digested(Digest digest) implements KeptSecret {}

  /** As the PHP server kept it. It is slow to check, and gives way to a digest at its first use. */
  record PhpHashed(PasswordHash hash) implements KeptSecret {}
}
