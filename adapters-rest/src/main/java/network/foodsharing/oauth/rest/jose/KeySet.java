package network.foodsharing.oauth.rest.jose;

import java.util.List;
import network.foodsharing.oauth.domain.key.PublishedKey;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;

/** Public keys as a JWK Set (RFC 7517). */
public final class KeySet {
  private KeySet() {}

  public static String json(List<PublishedKey> keys) {
    return new JsonWebKeySet(keys.stream().map(KeySet::jwk).toList())
        .toJson(JsonWebKey.OutputControlLevel.PUBLIC_ONLY);
  }

  private static JsonWebKey jwk(PublishedKey key) {
    RsaJsonWebKey jwk = new RsaJsonWebKey(key.key());
    jwk.setKeyId(key.id());
    jwk.setUse("sig");
    jwk.setAlgorithm("RS256");
    return jwk;
  }
}
