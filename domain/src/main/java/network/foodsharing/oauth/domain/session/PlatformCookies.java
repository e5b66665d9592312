package network.foodsharing.oauth.domain.session;

import java.time.Instant;
import java.util.Optional;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;

/** The platform's login cookies that we have seen. */
public interface PlatformCookies {
  Optional<PlatformCookie> find(Digest cookie);

  /** It never undoes an end. */
  void note(Digest cookie, Authentication login, Instant now);

  void end(Digest cookie, Instant now);

  void endAll(MemberId member);
}
