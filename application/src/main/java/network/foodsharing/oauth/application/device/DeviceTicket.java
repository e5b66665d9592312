package network.foodsharing.oauth.application.device;

import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;

/**
 * Shows that this member has posted the user code of that request. It travels sealed, and is of no
 * use to anyone else, so no link leads past the posting.
 */
public record DeviceTicket(MemberId member, Digest request) {}
