package network.foodsharing.oauth.domain.legacy;

import java.time.Instant;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;

/** What a refresh token of the PHP server holds. */
public record LegacyToken(
    Secret id, String client, MemberId member, Scopes scopes, Instant expiresAt) {
  public boolean belongsTo(Client caller) {
    return caller.isImported() && client.equalsIgnoreCase(caller.id().value());
  }

  /** The PHP server took any word for a scope, and revealed nothing for one that is new with us. */
  public Scopes grantedScopes() {
    return scopes.within(Scopes.MANUAL);
  }
}
