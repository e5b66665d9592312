package network.foodsharing.oauth.application.fake;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.grant.ClientUsage;
import network.foodsharing.oauth.domain.grant.EndedGrant;
import network.foodsharing.oauth.domain.grant.Ending;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.grant.OpenGrant;
import network.foodsharing.oauth.domain.member.MemberId;

/** The grants, with the same conditions on a write as the database has. */
public final class FakeGrants implements Grants {
  /** Runs once, just before the next grant advances. */
  public final Deque<Runnable> rivals = new ArrayDeque<>();

  /** Runs once, just before the next grant is added. */
  public final Deque<Runnable> beforeAdding = new ArrayDeque<>();

  private final Map<GrantId, Grant> grants = new LinkedHashMap<>();

  public List<Grant> all() {
    return List.copyOf(grants.values());
  }

  /** Null while the grant stands. */
  public Ending endingOf(Grant grant) {
    return grants.get(grant.id()).ending().orElse(null);
  }

  @Override
  public Optional<Grant> find(GrantId id) {
    return Optional.ofNullable(grants.get(id));
  }

  @Override
  public List<Grant> of(MemberId member) {
    return open().filter(grant -> grant.member().equals(member)).toList();
  }

  @Override
  public List<GrantId> someOf(ClientId client, int limit) {
    return open()
        .filter(grant -> grant.client().equals(client))
        .limit(limit)
        .map(Grant::id)
        .toList();
  }

  @Override
  public List<OpenGrant> after(Optional<OpenGrant> last, int limit) {
    throw new UnsupportedOperationException();
  }

  @Override
  public ClientUsage usageOf(ClientId client, Instant now) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Map<ClientId, ClientUsage> usage(Instant now) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void add(Grant grant) {
    Optional.ofNullable(beforeAdding.poll()).ifPresent(Runnable::run);
    grants.put(grant.id(), grant);
  }

  @Override
  public boolean advance(Grant next) {
    Optional.ofNullable(rivals.poll()).ifPresent(Runnable::run);
    Grant stored = grants.get(next.id());
    return stored.ending().isEmpty()
        && stored.generation() + 1 == next.generation()
        && grants.replace(next.id(), stored, next);
  }

  @Override
  public List<EndedGrant> end(List<GrantId> ids, Function<Grant, EndedGrant> ending) {
    List<EndedGrant> ended = open().filter(grant -> ids.contains(grant.id())).map(ending).toList();
    ended.forEach(end -> add(end.grant()));
    return ended;
  }

  private Stream<Grant> open() {
    return grants.values().stream().filter(grant -> grant.ending().isEmpty());
  }
}
