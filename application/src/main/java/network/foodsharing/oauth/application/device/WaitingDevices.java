package network.foodsharing.oauth.application.device;

import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.application.singleuse.KeepWaiting;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.device.DeviceAuthorization;
import network.foodsharing.oauth.domain.device.UserCode;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.singleuse.SingleUseKind;
import network.foodsharing.oauth.domain.singleuse.SingleUses;
import network.foodsharing.oauth.domain.singleuse.WaitingLimit;
import network.foodsharing.oauth.domain.singleuse.WaitingRequest;

/** Keeps devices' requests, sealed, among the things that work once. */
public final class WaitingDevices {
  record Waiting(WaitingRequest request, DeviceAuthorization device) {}

  record Found(Waiting waiting, Client client) {
    DeviceAuthorization device() {
      return waiting.device();
    }
  }

  private final SingleUses store;
  private final KeepWaiting keep;
  private final Seal<DeviceAuthorization> seal;
  private final Clients clients;

  public WaitingDevices(
      SingleUses store, KeepWaiting keep, Seal<DeviceAuthorization> seal, Clients clients) {
    this.store = store;
    this.keep = keep;
    this.seal = seal;
    this.clients = clients;
  }

  WaitingLimit.Result add(
      Secret deviceCode, DeviceAuthorization device, Client client, String address, Instant now) {
    WaitingRequest request =
        WaitingRequest.of(
            SingleUseKind.DEVICE_CODE,
            deviceCode,
            client,
            address,
            seal.seal(device),
            now.plus(DeviceAuthorization.LIFETIME));
    return keep.handle(request.withAlias(aliasOf(device.userCode())), client, now);
  }

  /** An expired one too, so that its device can be told. */
  Optional<Waiting> ofDeviceCode(Secret deviceCode, Client caller) {
    return store
        .find(SingleUseKind.DEVICE_CODE.keyOf(deviceCode.value()))
        .filter(request -> request.belongsTo(caller))
        .flatMap(this::open);
  }

  Optional<Found> ofUserCode(UserCode userCode, Instant now) {
    return store.findByAlias(aliasOf(userCode)).flatMap(request -> withClient(request, now));
  }

  Optional<Found> ofKey(Digest key, Instant now) {
    return store.find(key).flatMap(request -> withClient(request, now));
  }

  /** False if it is decided, or has changed since it was read. */
  boolean move(Waiting waiting, DeviceAuthorization.State state) {
    WaitingRequest request = waiting.request();
    return waiting
        .device()
        .movedTo(state)
        .map(next -> store.advance(request.next(seal.seal(next), request.expiresAt())))
        .orElse(false);
  }

  /** False if another decision came first. A poll that comes between only makes it try again. */
  boolean decide(Waiting waiting, DeviceAuthorization.State decision) {
    Optional<Waiting> current = Optional.of(waiting);
    while (current.filter(found -> found.device().isPending()).isPresent()) {
      if (move(current.get(), decision)) {
        return true;
      }
      current = store.find(waiting.request().key()).flatMap(this::open);
    }
    return false;
  }

  void spend(Waiting waiting) {
    store.spend(waiting.request().key());
  }

  private Optional<Found> withClient(WaitingRequest request, Instant now) {
    return request.isExpired(now)
        ? Optional.empty()
        : clients
            .find(request.client())
            .filter(
                client ->
                    request.belongsTo(client)
                        && client.isActive()
                        && client.mayUse(GrantType.DEVICE_CODE))
            .flatMap(client -> open(request).map(waiting -> new Found(waiting, client)));
  }

  private Optional<Waiting> open(WaitingRequest request) {
    return seal.open(request.content()).map(device -> new Waiting(request, device));
  }

  private static Digest aliasOf(UserCode userCode) {
    return SingleUseKind.USER_CODE.keyOf(userCode.letters());
  }
}
