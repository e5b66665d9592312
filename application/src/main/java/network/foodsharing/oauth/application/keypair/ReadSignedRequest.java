package network.foodsharing.oauth.application.keypair;

import java.time.Clock;
import java.util.Optional;
import network.foodsharing.oauth.application.authorize.SignedRequests;
import network.foodsharing.oauth.application.port.ClientJwts;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.keypair.ClientJwt;
import network.foodsharing.oauth.domain.keypair.JwtRefusal;
import network.foodsharing.oauth.domain.keypair.SignedRequestObject;

/** Checks a request object against its client's keys (RFC 9101 §6). */
public final class ReadSignedRequest implements SignedRequests {
  private final ClientJwts jwts;
  private final Issuer issuer;
  private final SecurityLog log;
  private final Clock clock;

  public ReadSignedRequest(ClientJwts jwts, Issuer issuer, SecurityLog log, Clock clock) {
    this.jwts = jwts;
    this.issuer = issuer;
    this.log = log;
    this.clock = clock;
  }

  @Override
  public Optional<Reading> read(String text, Client client, String spelledId) {
    return jwts.read(text).map(jwt -> check(text, jwt, client, spelledId));
  }

  private Reading check(String text, ClientJwt jwt, Client client, String spelledId) {
    SignedRequestObject object = new SignedRequestObject(jwt);
    Optional<JwtRefusal> refusal =
        jwts.signerOf(text, jwt, client).isEmpty()
            ? Optional.of(JwtRefusal.SIGNATURE)
            : object.refusal(spelledId, issuer.value(), clock.instant());
    refusal.ifPresent(
        reason ->
            log.record(
                SecurityLog.Event.REQUEST_REFUSED,
                reason,
                Optional.empty(),
                Optional.of(client.id())));
    return new Reading(jwt.claims(), object.isWhole(), refusal.map(JwtRefusal::part));
  }
}
