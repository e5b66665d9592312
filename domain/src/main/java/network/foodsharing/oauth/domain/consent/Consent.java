package network.foodsharing.oauth.domain.consent;

import java.time.Instant;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scopes;

/**
 * A member's remembered choice to let a client have some scopes.
 *
 * <p>It begins when they approve with "remember", grows when they approve more that way, and ends
 * when they withdraw it or the client is deleted.
 */
public record Consent(MemberId member, ClientId client, Scopes scopes, Instant since) {
  /**
   * Notes that an app which skips consent is connected. It agrees to no scope, so the member is
   * asked once the app stops skipping.
   */
  public static Consent skipped(MemberId member, ClientId client, Instant since) {
    return new Consent(member, client, Scopes.of(), since);
  }

  public boolean covers(Scopes wanted) {
    return scopes.covers(wanted);
  }

  public Consent extend(Scopes more) {
    return new Consent(member, client, scopes.plus(more), since);
  }
}
