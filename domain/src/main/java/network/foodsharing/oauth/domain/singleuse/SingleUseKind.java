package network.foodsharing.oauth.domain.singleuse;

import network.foodsharing.oauth.domain.secret.Digest;

/** What can work once. Names go into stored keys, so they never change. */
public enum SingleUseKind {
  CLIENT_ASSERTION,
  DPOP_PROOF,
  PUSHED_REQUEST,
  DEVICE_CODE,
  USER_CODE;

  /** For a random value of ours. */
  public Digest keyOf(String value) {
    return keyOf("", value);
  }

  /** For a value that a client or a key has chosen, so that nobody can use up another's. */
  public Digest keyOf(String chooser, String value) {
    return Digest.of(name() + " " + chooser.length() + " " + chooser + value);
  }
}
