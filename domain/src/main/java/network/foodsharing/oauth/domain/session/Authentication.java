package network.foodsharing.oauth.domain.session;

import java.time.Instant;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;

/** Who proved themselves, when, and with which password. A grant keeps a copy of its login's. */
public record Authentication(
    MemberId member, SessionId session, Instant at, Digest passwordStamp) {}
