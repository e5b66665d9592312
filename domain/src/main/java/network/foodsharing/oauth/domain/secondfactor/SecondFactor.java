package network.foodsharing.oauth.domain.secondfactor;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalLong;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * Checks a code from the authenticator or a backup code. Each works once, and guessing is limited.
 */
public final class SecondFactor {
  private static final int ATTEMPTS = 10;
  private static final Duration WINDOW = Duration.ofMinutes(15);

  public sealed interface Result {}

  public enum Checked implements Result {
    RIGHT,
    WRONG
  }

  public record TooManyAttempts(Duration retryAfter) implements Result {}

  private final PlatformFactors factors;
  private final CodeUses uses;

  public SecondFactor(PlatformFactors factors, CodeUses uses) {
    this.factors = factors;
    this.uses = uses;
  }

  public Result check(MemberId member, Secret typed, Instant now) {
    // Counted before the check, so that guesses sent at once all count.
    CodeUses.Attempts attempts = uses.count(member, now, WINDOW);
    if (attempts.count() > ATTEMPTS) {
      return new TooManyAttempts(Duration.between(now, attempts.windowEnd()));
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
      uses.forgetAttempts(member);
    }
    return right ? Checked.RIGHT : Checked.WRONG;
  }

  private static Secret plain(Secret code) {
    return new Secret(code.value().replaceAll("[\\s\\h-]", "").toUpperCase(Locale.ROOT));
  }
}
