package network.foodsharing.oauth.domain.secondfactor;

import java.util.function.Predicate;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Secret;

/** A look at a member's backup codes that uses none up. */
public interface BackupCodes {
  boolean hasBackupCode(MemberId member, Predicate<Secret> isTheOne);
}
