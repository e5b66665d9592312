package network.foodsharing.oauth.domain.throttle;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.member.MemberId;

/** The last few accounts that one browser has logged in to. */
public record KnownAccounts(List<MemberId> members) {
  public static final KnownAccounts NONE = new KnownAccounts(List.of());
  public static final Duration LIFETIME = Duration.ofDays(365);

  public KnownAccounts {
    members = List.copyOf(members);
  }

  public KnownAccounts with(MemberId member) {
    return new KnownAccounts(
        Stream.concat(Stream.of(member), members.stream()).distinct().limit(8).toList());
  }
}
