package network.foodsharing.oauth.application.fake;

import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.logout.LogoutNotice;
import network.foodsharing.oauth.domain.logout.Outbox;

/** The notices that wait. */
public final class FakeOutbox implements Outbox {
  public final List<LogoutNotice> all = new ArrayList<>();

  @Override
  public Map<ClientId, Long> dueCounts(Instant now) {
    return dueAt(now).collect(groupingBy(LogoutNotice::client, Collectors.counting()));
  }

  @Override
  public List<LogoutNotice> due(ClientId client, Instant now, int limit) {
    return dueAt(now).filter(notice -> notice.client().equals(client)).limit(limit).toList();
  }

  @Override
  public boolean replace(LogoutNotice read, LogoutNotice next) {
    return all.remove(read) && all.add(next);
  }

  @Override
  public void remove(LogoutNotice notice) {
    all.remove(notice);
  }

  @Override
  public Optional<Failures> failuresOf(Client client) {
    throw new UnsupportedOperationException();
  }

  private Stream<LogoutNotice> dueAt(Instant now) {
    return all.stream()
        .filter(notice -> notice.dueAt().filter(due -> !due.isAfter(now)).isPresent());
  }

  @Override
  public Optional<Instant> oldestWaiting() {
    throw new UnsupportedOperationException();
  }
}
