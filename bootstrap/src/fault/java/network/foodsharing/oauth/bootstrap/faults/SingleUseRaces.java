package network.foodsharing.oauth.bootstrap.faults;

import java.util.List;
import java.util.Map;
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
  }

  void runWhile(BooleanSupplier running) {
    for (long number = 1; running.getAsBoolean(); number++) {
      race(
          Kind.ASSERTION,
          number,
          "/oauth/introspect",
          Map.of(
              "token",
              "any",
              "client_assertion_type",
              "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
              "client_assertion",
              assertion()));
      Waiting.pause(100, 400);
    }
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
