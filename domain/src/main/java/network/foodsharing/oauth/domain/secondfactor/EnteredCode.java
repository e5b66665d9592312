package network.foodsharing.oauth.domain.secondfactor;

import java.util.Locale;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * A code as it was typed for one half login, less its spaces, dashes and case.
 *
 * @param half the digest of the sealed half login
 */
public record EnteredCode(MemberId member, Digest half, Secret code) {
  public EnteredCode {
    code = plain(code);
  }

  /** The same whichever half login the member's code is entered for. */
  public Digest key() {
    return Digest.of(member + " " + code.value());
  }

  boolean is(Secret backupCode) {
    return !code.value().isEmpty() && plain(backupCode).matches(code);
  }

  private static Secret plain(Secret code) {
    return new Secret(code.value().replaceAll("[\\s\\h-]", "").toUpperCase(Locale.ROOT));
  }
}
