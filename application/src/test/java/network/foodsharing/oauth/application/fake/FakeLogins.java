package network.foodsharing.oauth.application.fake;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.session.Login;
import network.foodsharing.oauth.domain.session.Logins;
import network.foodsharing.oauth.domain.session.SessionId;

/** The logins. */
public final class FakeLogins implements Logins {
  public final List<Login> all = new ArrayList<>();

  /** Runs once, just before the next login is added. */
  public final Deque<Runnable> rivals = new ArrayDeque<>();

  @Override
  public Optional<Login> findByCookie(Digest cookie) {
    return all.stream().filter(login -> login.cookie().equals(cookie)).findFirst();
  }

  @Override
  public boolean add(Login login) {
    Optional.ofNullable(rivals.poll()).ifPresent(Runnable::run);
    return findByCookie(login.cookie()).isEmpty() && all.add(login);
  }

  @Override
  public boolean replace(Login earlier, Login renewed) {
    return all.remove(earlier) && all.add(renewed);
  }

  @Override
  public void remove(SessionId id) {
    all.removeIf(login -> login.id().equals(id));
  }

  @Override
  public Optional<Login> find(SessionId id) {
    return all.stream().filter(login -> login.id().equals(id)).findFirst();
  }

  @Override
  public void removeAll(MemberId member) {
    all.removeIf(login -> login.authentication().member().equals(member));
  }
}
