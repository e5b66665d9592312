package network.foodsharing.oauth.application.signin;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.application.port.PasswordChecker;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.domain.member.LoginRefusal;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.session.Login;
import network.foodsharing.oauth.domain.session.Logins;

/** Logs a member in by email and password. */
public final class LogIn {
  public sealed interface Result {}

  public record LoggedIn(Secret cookie, Duration lifetime) implements Result {}

  public record Refused(LoginRefusal reason) implements Result {}

  private final Members members;
  private final Logins logins;
  private final PasswordChecker passwords;
  private final Duration lifetime;
  private final SecurityLog log;
  private final Clock clock;

  public LogIn(
      Members members,
      Logins logins,
      PasswordChecker passwords,
      Duration lifetime,
      SecurityLog log,
      Clock clock) {
    this.log = log;
    this.members = members;
    this.logins = logins;
    this.passwords = passwords;
    this.lifetime = lifetime;
    this.clock = clock;
  }

  /** The browser's earlier login, if any, is renewed or replaced. */
  public Result handle(String email, Secret password, Optional<Login> earlier) {
    Optional<Member> member =
        email.isBlank() ? Optional.empty() : members.findByEmail(email.strip());
    if (!passwords.matches(password, member.flatMap(found -> found.account().password()))) {
      return refuse(LoginRefusal.WRONG_CREDENTIALS, member);
    }
    Optional<LoginRefusal> refusal = LoginRefusal.of(member.orElseThrow(), members.blacklist());
    if (refusal.isPresent()) {
      return refuse(refusal.get(), member);
    }
    Secret cookie = Secret.random();
    store(member.orElseThrow(), cookie, earlier);
    log.record(SecurityLog.Event.LOGIN, member.orElseThrow().id());
    return new LoggedIn(cookie, lifetime);
  }

  private Result refuse(LoginRefusal reason, Optional<Member> member) {
    log.record(SecurityLog.Event.LOGIN_REFUSED, reason, member.map(Member::id), Optional.empty());
    return new Refused(reason);
  }

  private void store(Member member, Secret cookie, Optional<Login> earlier) {
    Instant now = clock.instant();
    if (earlier.isPresent()) {
      Optional<Login> renewed = earlier.get().renew(member, cookie, now, lifetime);
      if (renewed.isEmpty()) {
        logins.remove(earlier.get().id());
      } else if (logins.replace(earlier.get(), renewed.get())) {
        return;
      }
    }
    logins.add(Login.begin(member, cookie, now, lifetime));
  }
}
