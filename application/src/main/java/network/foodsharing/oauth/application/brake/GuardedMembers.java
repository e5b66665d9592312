package network.foodsharing.oauth.application.brake;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.brake.Absence;
import network.foodsharing.oauth.domain.member.EmailBlacklist;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.region.RegionId;

/**
 * The platform's members for logins and PHP tokens, which have no grant to be held by. While the
 * brake doubts absent members, looking for one is {@link Unavailable} and not "there is none".
 */
public final class GuardedMembers implements Members {
  private final Members platform;
  private final WatchTables tables;

  public GuardedMembers(Members platform, WatchTables tables) {
    this.platform = platform;
    this.tables = tables;
  }

  @Override
  public Optional<Member> find(MemberId id) {
    return platform
        .find(id)
        .or(
            () -> {
              if (tables.doubtsAbsentMembers()) {
                throw new Unavailable("The brake doubts that this member is gone");
              }
              // The table may have been filled meanwhile.
              return platform.find(id);
            });
  }

  /** Only an empty table counts here: otherwise a 503 would tell which addresses are unknown. */
  @Override
  public Optional<Member> findByEmail(String email) {
    return platform
        .findByEmail(email)
        .or(
            () -> {
              tables.requireRows(Absence.OF_MEMBER);
              return Optional.empty();
            });
  }

  @Override
  public Map<MemberId, Member> findAll(Set<MemberId> ids) {
    return platform.findAll(ids);
  }

  @Override
  public EmailBlacklist blacklist() {
    return platform.blacklist();
  }

  @Override
  public long count() {
    return platform.count();
  }

  @Override
  public long countIn(Set<RegionId> regions, boolean ambassadorsOnly) {
    return platform.countIn(regions, ambassadorsOnly);
  }
}
