package network.foodsharing.oauth.application.port;

import java.util.Optional;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.secret.Secret;

/** Checks passwords against the platform's hashes. */
public interface PasswordChecker {
  /** Without a usable hash it takes about as long as with one, so that time tells nothing. */
  boolean matches(Secret password, Optional<PasswordHash> hash);
}
