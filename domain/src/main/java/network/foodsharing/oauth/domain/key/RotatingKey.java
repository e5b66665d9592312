package network.foodsharing.oauth.domain.key;

import java.security.PublicKey;
import java.time.Instant;
import java.util.Optional;

/**
 * An ES256 key that the server has made.
 *
 * <p>It is listed from its making, signs for its term, and stays listed until the last token that
 * it signed has expired. After that it still vouches for old ID tokens, unless it is retired.
 *
 * @param serial counts the keys, so that of two nodes that make the next one, only one succeeds
 * @param id its RFC 7638 thumbprint
 * @param sealedPrivateKey nothing once the encryption key that sealed it is gone
 */
public record RotatingKey(
    long serial,
    String id,
    PublicKey key,
    Optional<String> sealedPrivateKey,
    SigningTerm term,
    Instant neededUntil,
    boolean retired) {

  public boolean isListedAt(Instant now) {
    return !retired && (now.isBefore(neededUntil) || (canSign() && now.isBefore(term.until())));
  }

  public boolean canSign() {
    return !retired && sealedPrivateKey.isPresent();
  }

  public RotatingKey withoutPrivateKey() {
    return new RotatingKey(serial, id, key, Optional.empty(), term, neededUntil, retired);
  }
}
