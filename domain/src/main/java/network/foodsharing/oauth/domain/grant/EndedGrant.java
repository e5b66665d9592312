package network.foodsharing.oauth.domain.grant;

import java.util.Optional;
import network.foodsharing.oauth.domain.logout.LogoutNotice;

/** A grant's end, and the notice that must be stored with it. */
public record EndedGrant(Grant grant, Optional<LogoutNotice> notice) {}
