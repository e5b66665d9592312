package network.foodsharing.oauth.application.authorize;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.session.Login;

/**
 * What an app asks of the member's login.
 *
 * @param member the one member who will do, from {@code id_token_hint} or {@code claims}
 * @param askedAt when the app asked. Ages count back from here, so a slow member is not asked
 *     twice.
 */
public record LoginDemands(
    Set<Prompt> prompts, Optional<Duration> maxAge, Optional<MemberId> member, Instant askedAt) {
  boolean has(Prompt prompt) {
    return prompts.contains(prompt);
  }

  /** Whether a login is recent enough, and the member has had their choice of account. */
  boolean accept(Login login) {
    if (has(Prompt.LOGIN) || has(Prompt.SELECT_ACCOUNT)) {
      return cameSince(login);
    }
    return maxAge.map(age -> login.isNewerThan(askedAt.minus(age))).orElse(true);
  }

  boolean accept(Member candidate) {
    return member.map(candidate.id()::equals).orElse(true);
  }

  /** Whether only our own form will do, since the platform does not tell when someone logged in. */
  boolean needKnownTime() {
    return has(Prompt.LOGIN) || has(Prompt.SELECT_ACCOUNT) || maxAge.isPresent();
  }

  boolean cameSince(Login login) {
    return login.isNewerThan(askedAt);
  }

  LoginDemands withAccountChosen() {
    Set<Prompt> rest =
        prompts.stream()
            .filter(prompt -> prompt != Prompt.SELECT_ACCOUNT)
            .collect(toUnmodifiableSet());
    return new LoginDemands(rest, maxAge, member, askedAt);
  }
}
