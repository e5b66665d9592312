package network.foodsharing.oauth.domain.secondfactor;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.session.SessionId;
import network.foodsharing.oauth.domain.throttle.Attempts;

/**
 * Checks a code from the authenticator or a backup code. Each works for one login, and guessing is
 * limited.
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
  private final Optional<RepeatableCodes> repeats;

  /** Without repeats: not even its own half login can send a code again. */
  @Deprecated
  public SecondFactor(PlatformFactors factors, UsedSteps uses, Attempts attempts) {
    this(factors, uses, attempts, Optional.empty());
  }

  public SecondFactor(
      PlatformFactors factors,
      UsedSteps uses,
      Attempts attempts,
      Optional<RepeatableCodes> repeats) {
    this.attempts = attempts;
    this.factors = factors;
    this.uses = uses;
    this.repeats = repeats;
  }

  /** For a code that belongs to no half login. */
  public Result check(MemberId member, Secret typed, Instant now) {
    return check(new EnteredCode(member, Secret.random().digest(), typed), now);
  }

  public Result check(EnteredCode entered, Instant now) {
    // Counted before the check, so that guesses sent at once all count. The limit is the account's
    // from any address: only someone with the password gets this far.
    Digest subject = Digest.of("code " + entered.member());
    Attempts.Count count = attempts.add(subject, now);
    if (count.attempts() > ATTEMPTS) {
      return new TooManyAttempts(Duration.between(now, count.windowEnd()));
    }
    RepeatableCodes.Spending spending = spend(entered, now);
    // A repeat must not buy new guesses.
    if (spending == RepeatableCodes.Spending.FIRST) {
      attempts.forget(subject);
    }
    return spending == RepeatableCodes.Spending.REFUSED ? Checked.WRONG : Checked.RIGHT;
  }

  /** The login that this code opened when it was sent before. */
  public Optional<SessionId> loginOpenedBy(EnteredCode code) {
    return repeats.flatMap(codes -> codes.loginOpenedBy(code));
  }

  /** Notes the login that a right code opens. Returns false if it has opened another. */
  public boolean opens(EnteredCode code, SessionId login) {
    return repeats.map(codes -> codes.opens(code, login)).orElse(true);
  }

  private RepeatableCodes.Spending spend(EnteredCode entered, Instant now) {
    OptionalLong step =
        factors
            .authenticatorOf(entered.member())
            .map(totp -> totp.stepOf(entered.code(), now))
            .orElse(OptionalLong.empty());
    if (repeats.isPresent()) {
      return repeats.get().spend(entered, step, () -> useUp(entered, step), now);
    }
    return useUp(entered, step) ? RepeatableCodes.Spending.FIRST : RepeatableCodes.Spending.REFUSED;
  }

  private boolean useUp(EnteredCode entered, OptionalLong step) {
    return step.isPresent()
        ? uses.use(entered.member(), step.getAsLong())
        : factors.takeBackupCode(entered.member(), entered::is);
  }
}
