package network.foodsharing.oauth.domain.secondfactor;

import java.time.Duration;
import java.time.Instant;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;

/**
 * A right password that still waits for its second factor. It is no login, and is stored nowhere.
 */
public record HalfLogin(MemberId member, Digest passwordStamp, Instant at) {
  public static final Duration LIFETIME = Duration.ofMinutes(10);

  public boolean holdsFor(Member current, Instant now) {
    return now.isBefore(at.plus(LIFETIME)) && current.account().stillHas(passwordStamp);
  }
}
