package network.foodsharing.oauth.application.signin;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import network.foodsharing.oauth.application.port.PasswordChecker;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.domain.member.LoginRefusal;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.secondfactor.HalfLogin;
import network.foodsharing.oauth.domain.secondfactor.SecondFactor;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.session.Login;

/** Logs a member in by email and password, and then by a code if they have a second factor. */
public final class LogIn {
  public sealed interface Result {}

  public record LoggedIn(Secret cookie, Duration lifetime) implements Result {}

  public record Refused(LoginRefusal reason) implements Result {}

  /** {@code half} is sealed, and must come back with the code. */
  public record CodeNeeded(Secret half) implements Result {}

  public record CodeRefused(SecondFactor.Result reason) implements Result {}

  /** The password step is too long ago, or no longer holds. */
  public record StartOver() implements Result {}

  private final Members members;
  private final PasswordChecker passwords;
  private final SecondFactor secondFactor;
  private final Seal<HalfLogin> seal;
  private final StartLogin start;
  private final SecurityLog log;
  private final Clock clock;

  public LogIn(
      Members members,
      PasswordChecker passwords,
      SecondFactor secondFactor,
      Seal<HalfLogin> seal,
      StartLogin start,
      SecurityLog log,
      Clock clock) {
    this.members = members;
    this.passwords = passwords;
    this.secondFactor = secondFactor;
    this.seal = seal;
    this.start = start;
    this.log = log;
    this.clock = clock;
  }

  public Result withPassword(String email, Secret password, Optional<Login> earlier) {
    Optional<Member> found =
        email.isBlank() ? Optional.empty() : members.findByEmail(email.strip());
    Optional<LoginRefusal> refusal =
        passwords.matches(password, found.flatMap(member -> member.account().password()))
            ? LoginRefusal.of(found.orElseThrow(), members.blacklist())
            : Optional.of(LoginRefusal.WRONG_CREDENTIALS);
    if (refusal.isPresent()) {
      log.record(
          SecurityLog.Event.LOGIN_REFUSED, refusal.get(), found.map(Member::id), Optional.empty());
      return new Refused(refusal.get());
    }
    Member member = found.orElseThrow();
    return member.account().secondFactor()
        ? new CodeNeeded(
            new Secret(
                seal.seal(
                    new HalfLogin(member.id(), member.account().passwordStamp(), clock.instant()))))
        : start.handle(member, earlier, clock.instant());
  }

  public Result withCode(Secret half, Secret code, Optional<Login> earlier) {
    Optional<Member> member =
        seal.open(half.value())
            .flatMap(
                first ->
                    members
                        .find(first.member())
                        .filter(current -> first.holdsFor(current, clock.instant())))
            .filter(current -> LoginRefusal.of(current, members.blacklist()).isEmpty());
    if (member.isEmpty()) {
      return new StartOver();
    }
    SecondFactor.Result result = secondFactor.check(member.get().id(), code, clock.instant());
    if (result != SecondFactor.Checked.RIGHT) {
      log.record(SecurityLog.Event.CODE_REFUSED, member.get().id());
      return new CodeRefused(result);
    }
    return start.handle(member.get(), earlier, clock.instant());
  }
}
