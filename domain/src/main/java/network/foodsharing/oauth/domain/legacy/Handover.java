package network.foodsharing.oauth.domain.legacy;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.consent.Consent;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.member.MemberId;

/** What has become of the PHP server's consents and tokens here, so that none comes back. */
public interface Handover {
  /**
   * Those that were never imported or withdrawn here, and have no consent of ours in their place.
   */
  List<Consent> unsettled(List<Consent> consents);

  /** Stores those that are not there yet, and marks all as settled. */
  void adopt(List<Consent> consents);

  /**
   * Settles the consent and voids the untraded tokens for one client; without one, voids them all.
   */
  void withdraw(MemberId member, Optional<ClientId> client);

  boolean isWithdrawn(MemberId member, ClientId client);

  /**
   * Spends a token unless it is spent already, and stores the grant that takes its place, if any.
   */
  void spend(LegacyToken token, Optional<Grant> successor);

  /** The grant that a token was traded for. It may have been removed since. */
  Optional<GrantId> successorOf(LegacyToken token);
}
