package network.foodsharing.oauth.domain.session;

import java.util.Optional;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;

/** What we remember of one of the platform's login cookies, so that an ended login stays ended. */
public record PlatformCookie(
    Digest digest, Optional<MemberId> member, Optional<Digest> passwordStamp, boolean ended) {
  /** Not after a logout or a change of account here, nor once the member has a new password. */
  public boolean mayLogIn(Member current) {
    return !ended
        && (!member.equals(Optional.of(current.id()))
            || passwordStamp.filter(current.account()::stillHas).isPresent());
  }
}
