package network.foodsharing.oauth.domain.secondfactor;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalLong;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.throttle.Attempts;

/**
 * Checks a code from the authenticator or a backup code. Each works once, and guessing is limited.
 */
public final class SecondFactor {
  private static final int ATTEMPTS = 10;

  public sealed interface Result {}

  public enum Checked implements Result {
    RIGHT,
    WRONG
  }

  public record TooManyAttempts(Duration retryAfter) implements Result {}

  private final PlatformFactors factors;
  private final UsedSteps uses;
  private final Attempts attempts;

  public SecondFactor(PlatformFactors factors, UsedSteps uses, Attempts attempts) {
    this.attempts = attempts;
    this.factors = factors;
    this.uses = uses;
  }

  public Result check(MemberId member, Secret typed, Instant now) {
    // Counted before the check, so that guesses sent at once all count. The limit is the account's
    // from any address: only someone with the password gets this far.
    Digest subject = Digest.of("code " + member);
    Attempts.Count count = attempts.add(subject, now);
    if (count.attempts() > ATTEMPTS) {
      return new TooManyAttempts(Duration.between(now, count.windowEnd()));
    }
    Secret code = plain(typed);
    OptionalLong step =
        factors
            .authenticatorOf(member)
            .map(totp -> totp.stepOf(code, now))
            .orElse(OptionalLong.empty());
    boolean right =
        step.isPresent()
            ? uses.use(member, step.getAsLong())
            : !code.value().isEmpty()
                && factors.takeBackupCode(member, stored -> plain(stored).matches(code));
    if (right) {
      attempts.forget(subject);
    }
    return right ? Checked.RIGHT : Checked.WRONG;
  }

  private static Secret plain(Secret code) {
    return new Secret(code.value().replaceAll("[\\s\\h-]", "").toUpperCase(Locale.ROOT));
  }
}
