package network.foodsharing.oauth.domain.grant;

import network.foodsharing.oauth.domain.secret.Secret;

/**
 * What an encrypted refresh token holds. The grant's secret is in it so that the key files alone
 * cannot make one.
 */
public record RefreshToken(GrantId grant, long generation, Secret grantSecret) {}
