package network.foodsharing.oauth.domain.session;

import java.util.Optional;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;

/** The stored logins. */
public interface Logins {
  Optional<Login> findByCookie(Digest cookie);

  /** Returns false if there is a login with that cookie already. */
  boolean add(Login login);

  /** Returns false if the earlier one has been renewed or removed meanwhile. */
  boolean replace(Login earlier, Login renewed);

  void remove(SessionId id);

  Optional<Login> find(SessionId id);

  void removeAll(MemberId member);
}
