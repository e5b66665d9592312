package network.foodsharing.oauth.application.port;

import java.time.Instant;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scopes;

/** What an access token says. */
public record AccessToken(
    GrantId grant,
    ClientId client,
    MemberId member,
    Scopes scopes,
    Instant issuedAt,
    Instant expiresAt) {}
