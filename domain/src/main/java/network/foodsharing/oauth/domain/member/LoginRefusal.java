package network.foodsharing.oauth.domain.member;

import java.util.Optional;

/** Why a login is refused. All but the first are told only to someone who knows the password. */
public enum LoginRefusal {
  WRONG_CREDENTIALS,
  UNCONFIRMED,
  BLACKLISTED,
  /** We cannot check a second factor, and a password alone must not do for such an account. */
  SECOND_FACTOR;

  /** What still stands in the way of a member whose password was right. */
  public static Optional<LoginRefusal> of(Member member, EmailBlacklist blacklist) {
    if (member.account().state() == Account.State.UNCONFIRMED) {
      return Optional.of(UNCONFIRMED);
    }
    if (!member.account().isOpen()) {
      return Optional.of(WRONG_CREDENTIALS);
    }
    if (member.profile().email().filter(blacklist::blocks).isPresent()) {
      return Optional.of(BLACKLISTED);
    }
    return member.account().secondFactor() ? Optional.of(SECOND_FACTOR) : Optional.empty();
  }
}
