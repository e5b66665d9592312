package network.foodsharing.oauth.domain.setting;

import network.foodsharing.oauth.domain.region.Regions;

/**
 * What a check may go by, beside the value.
 *
 * @param localServer whether the issuer is on loopback
 * @param before the client's settings so far; the defaults for a new one
 */
public record Surroundings(Regions regions, boolean localServer, SettingValues before) {}
