package network.foodsharing.oauth.application.admin;

import java.util.Optional;
import network.foodsharing.oauth.domain.member.MemberId;

/**
 * Someone who may manage clients. Only {@link RecognizeAdmin} makes one, and each use case asks for
 * it.
 */
public final class Admin {
  private final Optional<MemberId> member;

  Admin(Optional<MemberId> member) {
    this.member = member;
  }

  /** Nobody for a script. */
  public Optional<MemberId> member() {
    return member;
  }
}
