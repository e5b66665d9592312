package network.foodsharing.oauth.rest.jose;

import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.List;
import network.foodsharing.oauth.application.keys.SigningKeys;
import org.jose4j.jwk.EllipticCurveJsonWebKey;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;

/** Public keys as a JWK Set (RFC 7517). */
public final class KeySet {
  private KeySet() {}

  public static String json(List<SigningKeys.Listed> keys) {
    return new JsonWebKeySet(keys.stream().map(KeySet::jwk).toList())
        .toJson(JsonWebKey.OutputControlLevel.PUBLIC_ONLY);
  }

  private static JsonWebKey jwk(SigningKeys.Listed key) {
    JsonWebKey jwk =
        switch (key.algorithm()) {
          case RS256 -> new RsaJsonWebKey((RSAPublicKey) key.key());
          case ES256 -> new EllipticCurveJsonWebKey((ECPublicKey) key.key());
        };
    jwk.setKeyId(key.id());
    jwk.setUse("sig");
    jwk.setAlgorithm(key.algorithm().name());
    return jwk;
  }
}
