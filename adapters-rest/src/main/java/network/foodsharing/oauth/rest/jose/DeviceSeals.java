package network.foodsharing.oauth.rest.jose;

import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.application.device.DeviceTicket;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.domain.device.DeviceAuthorization;
import network.foodsharing.oauth.domain.device.UserCode;
import network.foodsharing.oauth.domain.grant.AuthorizationCode;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Digest;
import org.jose4j.jwt.JwtClaims;

/** The sealed formats of a device's sign-in. */
public final class DeviceSeals {
  private DeviceSeals() {}

  public static Seal<DeviceAuthorization> forAuthorizations(byte[] masterKey) {
    return new JweSeal<>(
        masterKey,
        "device authorization",
        DeviceSeals::write,
        claims ->
            new DeviceAuthorization(
                new UserCode(claims.text("userCode")),
                Scopes.parse(claims.text("scope")),
                CodeTermsClaims.read(claims),
                readState(claims)));
  }

  public static Seal<DeviceTicket> forTickets(byte[] masterKey) {
    return new JweSeal<>(
        masterKey,
        "device ticket",
        (ticket, claims) -> {
          claims.setClaim("member", ticket.member().value());
          claims.setClaim("request", ticket.request().hex());
        },
        claims ->
            new DeviceTicket(
                new MemberId(claims.number("member")), new Digest(claims.text("request"))));
  }

  private static void write(DeviceAuthorization device, JwtClaims claims) {
    claims.setClaim("userCode", device.userCode().letters());
    claims.setClaim("scope", device.scopes().text());
    CodeTermsClaims.write(device.terms(), claims);
    if (device.state() instanceof DeviceAuthorization.Pending pending) {
      pending.polledAt().ifPresent(at -> claims.setClaim("polledAt", at.toEpochMilli()));
    } else if (device.state() instanceof DeviceAuthorization.Approved approved) {
      claims.setClaim("member", approved.by().value());
      claims.setClaim("code", approved.code().text());
    } else if (device.state() instanceof DeviceAuthorization.Denied denied) {
      claims.setClaim("member", denied.by().value());
    }
  }

  private static DeviceAuthorization.State readState(ClaimReader claims) {
    Optional<MemberId> member = claims.optionalNumber("member").map(MemberId::new);
    if (member.isEmpty()) {
      return new DeviceAuthorization.Pending(
          claims.optionalNumber("polledAt").map(Instant::ofEpochMilli));
    }
    Optional<AuthorizationCode> code =
        claims.optionalText("code").flatMap(AuthorizationCode::parse);
    return code.isPresent()
        ? new DeviceAuthorization.Approved(member.get(), code.get())
        : new DeviceAuthorization.Denied(member.get());
  }
}
