package network.foodsharing.oauth.application.cleanup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.LongStream;
import network.foodsharing.oauth.application.fake.OnFakes;
import network.foodsharing.oauth.domain.member.Account;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.retention.Leftovers;
import network.foodsharing.oauth.domain.retention.Retention;
import org.junit.jupiter.api.Test;

class CleanUpTest extends OnFakes {
  private final TreeSet<Long> kept = new TreeSet<>();
  private final List<Retention> expired = new ArrayList<>();

  @Test
  void onlyMembersWhoAreDeletedOrGoneAreForgottenInEveryBatch() {
    members.put(3, new Account(Optional.empty(), false, true, false));
    members.put(4, new Account(Optional.empty(), false, false, false));
    LongStream.rangeClosed(1, 600).forEach(kept::add);

    new CleanUp(new Kept(), members, LIFETIMES, clock).run();

    assertThat(kept).containsExactly(1L, 2L, 4L);
    assertThat(expired).containsExactly(new Retention(clock.instant(), LIFETIMES));
  }

  private final class Kept implements Leftovers {
    @Override
    public void removeExpired(Retention retention) {
      expired.add(retention);
    }

    @Override
    public List<MemberId> membersAfter(Optional<MemberId> last, int limit) {
      return kept.tailSet(last.map(MemberId::value).orElse(-1L), false).stream()
          .limit(limit)
          .map(MemberId::new)
          .toList();
    }

    @Override
    public void forget(List<MemberId> gone) {
      gone.forEach(member -> kept.remove(member.value()));
    }
  }
}
