package network.foodsharing.oauth.application.port;

import java.util.Optional;
import network.foodsharing.oauth.domain.legacy.LegacyToken;
import network.foodsharing.oauth.domain.secret.Secret;

/** Decrypts the PHP server's refresh tokens, which is slow by design. */
public interface LegacyTokens {
  Optional<LegacyToken> open(Secret text);
}
