package network.foodsharing.oauth.domain.group;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.Role;
import network.foodsharing.oauth.domain.region.RegionId;

/**
 * What puts a member into a group: {@code region-ID}, {@code ambassador-ID} or {@code role-NAME}.
 */
public sealed interface GroupCondition {
  List<RoleFrom> ROLES =
      EnumSet.range(Role.FOODSHARER, Role.ORGA).stream().map(RoleFrom::new).toList();

  boolean isMetBy(Member member);

  String text();

  /** The region that it names, if it names one. */
  Optional<RegionId> place();

  static Optional<GroupCondition> parse(String text) {
    int dash = text.indexOf('-');
    String rest = text.substring(dash + 1);
    return switch (text.substring(0, dash + 1)) {
      case MemberOf.PREFIX -> RegionId.parse(rest).map(MemberOf::new);
      case AmbassadorOf.PREFIX -> RegionId.parse(rest).map(AmbassadorOf::new);
      default ->
          ROLES.stream().filter(role -> role.text().equals(text)).findFirst().map(role -> role);
    };
  }

  /** Accepted in that very region. Applicants and subregions do not count. */
  record MemberOf(RegionId region) implements GroupCondition {
    private static final String PREFIX = "region-";

    @Override
    public boolean isMetBy(Member member) {
      return member.regions().accepted().contains(region);
    }

    @Override
    public String text() {
      return PREFIX + region;
    }

    @Override
    public Optional<RegionId> place() {
      return Optional.of(region);
    }
  }

  /** An ambassador of the region, or an admin of the working group. */
  record AmbassadorOf(RegionId region) implements GroupCondition {
    private static final String PREFIX = "ambassador-";

    @Override
    public boolean isMetBy(Member member) {
      return member.regions().ambassador().contains(region);
    }

    @Override
    public String text() {
      return PREFIX + region;
    }

    @Override
    public Optional<RegionId> place() {
      return Optional.of(region);
    }
  }

  /** That role or a higher one. */
  record RoleFrom(Role role) implements GroupCondition {
    @Override
    public boolean isMetBy(Member member) {
      return member.role().isAtLeast(role);
    }

    @Override
    public String text() {
      return "role-" + role.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Optional<RegionId> place() {
      return Optional.empty();
    }
  }
}
