package network.foodsharing.oauth.domain.secondfactor;

import java.util.Optional;
import java.util.function.Predicate;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Secret;

/** The second factors that the platform keeps. */
public interface PlatformFactors {
  /** Nothing if the member has none, or one that cannot be read. */
  Optional<Totp> authenticatorOf(MemberId member);

  /** Removes a backup code. Of several callers with the same one, at most one gets true. */
  boolean takeBackupCode(MemberId member, Predicate<Secret> isTheOne);
}
