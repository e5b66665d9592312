package network.foodsharing.oauth.domain.brake;

import java.time.Instant;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.member.MemberId;

/**
 * A member whose loss of a client is doubted: they are not admitted, and their grants are not
 * ended.
 *
 * <p>It lasts until their row is back, an admin confirms the loss, or the brake's patience is over.
 * It does not depend on how many others are still held, since a restore brings rows back by
 * degrees.
 */
public record Hold(
    ClientId client, MemberId member, PlatformTable table, Instant since, boolean confirmed) {
  public static Hold begin(ClientId client, MemberId member, PlatformTable table, Instant now) {
    return new Hold(client, member, table, now, false);
  }
}
