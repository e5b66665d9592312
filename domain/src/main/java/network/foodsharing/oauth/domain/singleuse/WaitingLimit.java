package network.foodsharing.oauth.domain.singleuse;

import java.time.Instant;
import network.foodsharing.oauth.domain.client.Client;

/**
 * Bounds the waiting requests of one kind per client and address together, so that a stranger who
 * passes for a public client blocks only their own address.
 */
public final class WaitingLimit {
  public static final int FOR_A_PUBLIC_CLIENT = 100;

  /** It has proved who it is, and asks for all of its members from one address. */
  public static final int FOR_A_CONFIDENTIAL_CLIENT = 1000;

  public enum Result {
    ADDED,
    TOO_MANY,
    /** Try again with another alias. */
    TAKEN
  }

  private final SingleUses store;

  public WaitingLimit(SingleUses store) {
    this.store = store;
  }

  /** The first count spares a flood its writes. The second sees what was added at the same time. */
  public Result add(WaitingRequest request, Client client, Instant now) {
    int limit = client.isConfidential() ? FOR_A_CONFIDENTIAL_CLIENT : FOR_A_PUBLIC_CLIENT;
    if (store.countWaiting(request.source(), now) >= limit) {
      return Result.TOO_MANY;
    }
    if (!store.add(request)) {
      return Result.TAKEN;
    }
    if (store.countWaiting(request.source(), now) > limit) {
      store.spend(request.key());
      return Result.TOO_MANY;
    }
    return Result.ADDED;
  }
}
