package network.foodsharing.oauth.domain.member;

import java.util.Optional;
import network.foodsharing.oauth.domain.secret.Digest;

/** What decides whether a member may log in. */
public record Account(
    Optional<PasswordHash> password, boolean confirmed, boolean deleted, boolean secondFactor) {
  /** Only an open account may log in or keep its access. */
  public enum State {
    OPEN,
    DELETED,
    NO_PASSWORD,
    UNCONFIRMED
  }

  public State state() {
    if (deleted) {
      return State.DELETED;
    }
    if (password.isEmpty()) {
      return State.NO_PASSWORD;
    }
    return confirmed ? State.OPEN : State.UNCONFIRMED;
  }

  public boolean isOpen() {
    return state() == State.OPEN;
  }

  /** Whether the password is still the one that the stamp was taken from. */
  public boolean stillHas(Digest passwordStamp) {
    return password.map(PasswordHash::stamp).filter(passwordStamp::equals).isPresent();
  }

  /** Only for an account that has a password. */
  public Digest passwordStamp() {
    return password.orElseThrow().stamp();
  }
}
