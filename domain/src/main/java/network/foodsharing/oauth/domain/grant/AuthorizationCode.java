package network.foodsharing.oauth.domain.grant;

import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.secret.RandomHex;
import network.foodsharing.oauth.domain.secret.Secret;

/** A code as the app gets it: the grant's id, a dot, and a secret of which we keep the digest. */
public record AuthorizationCode(GrantId grant, Secret secret) {
  public static AuthorizationCode random(Instant now) {
    return new AuthorizationCode(new GrantId(RandomHex.id(now)), Secret.random());
  }

  public static Optional<AuthorizationCode> parse(String text) {
    int dot = text.indexOf('.');
    if (dot < 0) {
      return Optional.empty();
    }
    return GrantId.parse(text.substring(0, dot))
        .map(id -> new AuthorizationCode(id, new Secret(text.substring(dot + 1))));
  }

  public String text() {
    return grant.value() + "." + secret.value();
  }
}
