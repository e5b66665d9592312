package network.foodsharing.oauth.domain.singleuse;

import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * A request that a client has left with us, such as a pushed request or a device's.
 *
 * <p>It is added under the {@link WaitingLimit}, may advance through versions, and is spent once or
 * expires. A deactivation of its client voids it, and it is deleted with its client.
 *
 * @param alias a second key to find it by, such as that of a user code
 * @param source its kind, client and caller's address together
 * @param content whatever its extension keeps, sealed
 */
public record WaitingRequest(
    Digest key,
    Optional<Digest> alias,
    ClientId client,
    Instant clientEpoch,
    Digest source,
    String content,
    int version,
    Instant expiresAt) {

  public static WaitingRequest of(
      SingleUseKind kind,
      Secret handle,
      Client client,
      String address,
      String content,
      Instant expiresAt) {
    return new WaitingRequest(
        kind.keyOf(handle.value()),
        Optional.empty(),
        client.id(),
        client.revision().epoch(),
        kind.keyOf(client.id().value(), address),
        content,
        0,
        expiresAt);
  }

  public WaitingRequest withAlias(Digest other) {
    return new WaitingRequest(
        key, Optional.of(other), client, clientEpoch, source, content, version, expiresAt);
  }

  /** For {@link SingleUses#advance}. */
  public WaitingRequest next(String newContent, Instant newExpiry) {
    return new WaitingRequest(
        key, alias, client, clientEpoch, source, newContent, version + 1, newExpiry);
  }

  /** No longer counted by the {@link WaitingLimit}, as it becomes a source of its own. */
  public WaitingRequest uncounted() {
    return new WaitingRequest(key, alias, client, clientEpoch, key, content, version, expiresAt);
  }

  public boolean isExpired(Instant now) {
    return !now.isBefore(expiresAt);
  }

  /** Whether this client left it, and has not been deactivated since. */
  public boolean belongsTo(Client caller) {
    return client.equals(caller.id())
        && clientEpoch.toEpochMilli() == caller.revision().epoch().toEpochMilli();
  }

  @Override
  public String toString() {
    return "WaitingRequest[" + client + "]";
  }
}
