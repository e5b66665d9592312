package network.foodsharing.oauth.domain.grant;

import java.time.Instant;

/** The part of a grant that moves on with each exchange or refresh. */
public record Progress(Rotations rotations, Instant lastUsedAt, Instant expiresAt) {}
