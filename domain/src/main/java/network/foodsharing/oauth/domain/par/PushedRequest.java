package network.foodsharing.oauth.domain.par;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.domain.singleuse.SingleUseKind;
import network.foodsharing.oauth.domain.singleuse.WaitingRequest;

/**
 * A pushed request as it waits. It must be opened soon, then lasts while the member logs in and
 * consents, through any number of reloads, and is spent with its one code.
 */
public record PushedRequest(WaitingRequest waiting) {
  public static final Duration UNTIL_OPENED = Duration.ofSeconds(90);
  private static final Duration ONCE_OPENED = Duration.ofMinutes(30);

  /** Refuses the client's plain requests. */
  public static final Setting<Boolean> REQUIRED =
      Setting.flag("require_par", false).with(Setting.Trait.RESTRICTS);

  public static PushedRequest of(
      RequestUri uri, Client client, String address, String sealed, Instant now) {
    return new PushedRequest(
        WaitingRequest.of(
            SingleUseKind.PUSHED_REQUEST,
            uri.handle(),
            client,
            address,
            sealed,
            now.plus(UNTIL_OPENED)));
  }

  public boolean waitsFor(Client client, Instant now) {
    return waiting.belongsTo(client) && !waiting.isExpired(now);
  }

  /** What to store when it is opened. Nothing after the first time, so a reload gains no time. */
  public Optional<WaitingRequest> opening(Instant now) {
    return waiting.version() == 0
        ? Optional.of(waiting.next(waiting.content(), now.plus(ONCE_OPENED)))
        : Optional.empty();
  }
}
