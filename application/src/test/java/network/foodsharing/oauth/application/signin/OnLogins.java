package network.foodsharing.oauth.application.signin;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import network.foodsharing.oauth.application.fake.FakeAttempts;
import network.foodsharing.oauth.application.fake.FakeSeal;
import network.foodsharing.oauth.application.fake.OnFakes;
import network.foodsharing.oauth.application.port.PasswordChecker;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.secondfactor.PlatformFactors;
import network.foodsharing.oauth.domain.secondfactor.SecondFactor;
import network.foodsharing.oauth.domain.secondfactor.Totp;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.session.Login;

/** Wires the login. Every member's backup code is "CODE". */
abstract class OnLogins extends OnFakes {
  static final Browser STRANGER = new Browser("home", Optional.empty(), Optional.empty());

  /** Runs once, while the next password is being checked. */
  final Deque<Runnable> meanwhile = new ArrayDeque<>();

  final List<Optional<PasswordHash>> checked = new ArrayList<>();
  final FakeAttempts attempts = new FakeAttempts();
  final PasswordChecker hashes =
      (password, hash) -> {
        checked.add(hash);
        Optional.ofNullable(meanwhile.poll()).ifPresent(Runnable::run);
        return PLAIN_HASHES.matches(password, hash);
      };
  final PlatformFactors factors =
      new PlatformFactors() {
        @Override
        public Optional<Totp> authenticatorOf(MemberId member) {
          return Optional.empty();
        }

        @Override
        public boolean takeBackupCode(MemberId member, Predicate<Secret> isTheOne) {
          return isTheOne.test(new Secret("CODE"));
        }
      };
  final LogIn logIn =
      new LogIn(
          members,
          new CheckPassword(members, hashes, attempts, clock),
          new SecondFactor(factors, (member, step) -> true, attempts),
          new FakeSeal<>(),
          new StartLogin(logins, platformCookies, new FakeSeal<>(), DAY, log),
          log,
          clock);

  LogIn.Result attempt(String email, String password, Browser browser) {
    return logIn.withPassword(email, new Secret(password), browser);
  }

  static Browser with(Login earlier) {
    return new Browser("home", Optional.empty(), Optional.of(earlier));
  }
}
