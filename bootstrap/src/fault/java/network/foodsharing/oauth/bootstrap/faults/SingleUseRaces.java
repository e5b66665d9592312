package network.foodsharing.oauth.bootstrap.faults;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.faults.Event.Kind;
import org.jose4j.jwk.EcJwkGenerator;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.keys.EllipticCurves;
import org.jose4j.lang.JoseException;

/** Sends what must work once to both servers and to HAProxy at once, and then once more. */
final class SingleUseRaces {
  private static final String DEVICE_CODE = "urn:ietf:params:oauth:grant-type:device_code";

  private final App app;
  private final Calls calls;
  private final String issuer;
  private final List<String> servers;
  private final PublicJsonWebKey key = newKey();

  SingleUseRaces(Calls calls, Cluster cluster) {
    this.calls = calls;
    this.issuer = cluster.layout().issuer();
    this.servers = cluster.serverUrls();
    this.app =
        App.register(
                calls,
                servers.get(0),
                "single-use",
                "\"jwks\": " + new JsonWebKeySet(key).toJson() + ",")
            .orElseThrow();
    String types = "{\"grant_types\": [\"" + DEVICE_CODE + "\"]}";
    calls
        .send(Kind.CONFLICT, 0, 0, Fixtures.admin(servers.get(0), "PATCH", "/" + app.id(), types))
        .join();
  }

  void runWhile(BooleanSupplier running) {
    long number = 0;
    while (running.getAsBoolean()) {
      race(
          Kind.ASSERTION,
          ++number,
          "/oauth/introspect",
          Map.of(
              "token",
              "any",
              "client_assertion_type",
              "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
              "client_assertion",
              assertion()));
      Optional<String> code = approvedDeviceCode(1 + (int) (number % Fixtures.MEMBERS));
      if (code.isPresent()) {
        race(
            Kind.DEVICE_CODE,
            ++number,
            "/oauth/token",
            Map.of(
                "grant_type",
                DEVICE_CODE,
                "device_code",
                code.get(),
                "client_id",
                app.id(),
                "client_secret",
                app.secret()));
      }
      Waiting.pause(100, 400);
    }
  }

  /** Nothing if a fault got in the way. */
  private Optional<String> approvedDeviceCode(int member) {
    Map<String, String> form =
        Map.of("scope", "openid", "client_id", app.id(), "client_secret", app.secret());
    return Optional.of(
            calls
                .send(Kind.PAGE, 0, 0, Calls.post(issuer + "/oauth/device_authorization", form))
                .join())
        .filter(answer -> answer.is(Event.Result.ACCEPTED))
        .map(Calls.Answer::body)
        .filter(
            body ->
                new Visitor(calls, issuer, member).approveDevice(Fixtures.field(body, "user_code")))
        .map(body -> Fixtures.field(body, "device_code"));
  }

  private void race(Kind kind, long number, String route, Map<String, String> form) {
    Waiting.all(
        Stream.concat(servers.stream(), Stream.of(issuer))
            .map(server -> calls.send(kind, 0, number, Calls.post(server + route, form))));
    calls.send(kind, 0, number, Calls.post(issuer + route, form)).join();
  }

  private String assertion() {
    JwtClaims claims = new JwtClaims();
    claims.setIssuer(app.id());
    claims.setSubject(app.id());
    claims.setAudience(issuer);
    claims.setGeneratedJwtId();
    claims.setExpirationTimeMinutesInTheFuture(5);
    JsonWebSignature signature = new JsonWebSignature();
    signature.setAlgorithmHeaderValue("ES256");
    signature.setKey(key.getPrivateKey());
    signature.setPayload(claims.toJson());
    try {
      return signature.getCompactSerialization();
    } catch (JoseException e) {
      throw new IllegalStateException("Signing failed", e);
    }
  }

  private static PublicJsonWebKey newKey() {
    try {
      return EcJwkGenerator.generateJwk(EllipticCurves.P256);
    } catch (JoseException e) {
      throw new IllegalStateException("Every JDK has P-256", e);
    }
  }
}
