package network.foodsharing.oauth.domain.legacy;

import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scopes;

/** A consent that was not revoked on the PHP server. Scopes that could not be read are absent. */
public record LegacyConsent(
    long row, MemberId member, String client, Optional<Scopes> scopes, Instant since) {}
