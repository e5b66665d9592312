package network.foodsharing.oauth.application.fake;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.session.Authentication;
import network.foodsharing.oauth.domain.session.PlatformCookie;
import network.foodsharing.oauth.domain.session.PlatformCookies;

/** The platform's cookies that have been seen. */
public final class FakePlatformCookies implements PlatformCookies {
  private final Map<Digest, Authentication> seen = new HashMap<>();
  private final Set<Digest> ended = new HashSet<>();

  @Override
  public Optional<PlatformCookie> find(Digest cookie) {
    Optional<Authentication> login = Optional.ofNullable(seen.get(cookie));
    return Optional.of(
            new PlatformCookie(
                cookie,
                login.map(Authentication::member),
                login.map(Authentication::passwordStamp),
                ended.contains(cookie)))
        .filter(found -> found.ended() || login.isPresent());
  }

  @Override
  public void note(Digest cookie, Authentication login, Instant now) {
    seen.put(cookie, login);
  }

  @Override
  public void end(Digest cookie, Instant now) {
    ended.add(cookie);
  }

  @Override
  public void endAll(MemberId member) {
    seen.keySet().stream()
        .filter(cookie -> seen.get(cookie).member().equals(member))
        .forEach(ended::add);
  }
}
