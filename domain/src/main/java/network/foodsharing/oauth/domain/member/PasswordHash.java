package network.foodsharing.oauth.domain.member;

import network.foodsharing.oauth.domain.secret.Digest;

/** A hash as PHP's {@code password_hash} writes it. */
public record PasswordHash(String encoded) {
  /** Changes when the password does, and is useless for guessing it: the salt is not kept. */
  public Digest stamp() {
    return Digest.of(encoded);
  }

  @Override
  public String toString() {
    return "PasswordHash[hidden]";
  }
}
