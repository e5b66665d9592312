package network.foodsharing.oauth.bootstrap.keys;

import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import java.util.List;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;

/** A node's key set as an app has fetched it. */
record Jwks(JWKSet set) {
  static Jwks of(TestServer node) {
    return new Jwks(
        Unchecked.get(
            () -> JWKSet.parse(Http.get(node.url("/.well-known/jwks.json")).isOk().body())));
  }

  static SignedJWT parse(String token) {
    return Unchecked.get(() -> SignedJWT.parse(token));
  }

  static String keyOf(Reply tokens) {
    return parse(tokens.json("access_token")).getHeader().getKeyID();
  }

  List<String> ids() {
    return set.getKeys().stream().map(JWK::getKeyID).toList();
  }

  /** Whether the access token and the ID token are signed with ES256 by a key of this set. */
  boolean verifies(Reply tokens) {
    return Stream.of("access_token", "id_token")
        .map(name -> parse(tokens.json(name)))
        .allMatch(
            token -> {
              JWK key = set.getKeyByKeyId(token.getHeader().getKeyID());
              return key != null
                  && Unchecked.get(() -> token.verify(new ECDSAVerifier(key.toECKey())));
            });
  }
}
