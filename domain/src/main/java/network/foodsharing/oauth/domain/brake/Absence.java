package network.foodsharing.oauth.domain.brake;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.admission.Denial;
import network.foodsharing.oauth.domain.region.RegionPolicy;

/**
 * What a denial may rest on, other than something that the platform states outright.
 *
 * @param tables where a row may be absent, the likeliest first
 * @param counts whether the denial adds to a {@link Tally}, or is only held along with others
 * @param followsChange whether the client admitted this member until an admin changed it
 */
public record Absence(List<PlatformTable> tables, boolean counts, boolean followsChange) {
  public static final Absence OF_MEMBER = in(PlatformTable.MEMBERS);

  /** Behind region claims that name no region. */
  public static final Absence OF_MEMBERSHIPS = in(PlatformTable.MEMBERSHIPS);

  public Absence {
    tables = List.copyOf(tables);
  }

  public static Optional<Absence> behind(Denial denial, RegionPolicy policy) {
    List<PlatformTable> belonging =
        policy.includeSubregions()
            ? List.of(PlatformTable.MEMBERSHIPS, PlatformTable.REGIONS)
            : List.of(PlatformTable.MEMBERSHIPS);
    return switch (denial) {
      case UNKNOWN_MEMBER -> Optional.of(OF_MEMBER);
      case OUTSIDE_REGIONS -> Optional.of(new Absence(belonging, true, false));
      case NOT_AMBASSADOR ->
          Optional.of(
              new Absence(
                  Stream.concat(Stream.of(PlatformTable.AMBASSADORS), belonging.stream()).toList(),
                  true,
                  false));
      case RULE_ON_REGIONS ->
          Optional.of(
              new Absence(
                  List.of(PlatformTable.MEMBERSHIPS, PlatformTable.AMBASSADORS), true, false));
      case GROUP_LOST_AS_MEMBER -> Optional.of(OF_MEMBERSHIPS);
      case GROUP_LOST_AS_AMBASSADOR ->
          Optional.of(
              new Absence(
                  List.of(PlatformTable.AMBASSADORS, PlatformTable.MEMBERSHIPS), true, false));
      // The application is stated outright, but a membership in another region may be absent.
      case APPLICANT_ONLY ->
          Optional.of(new Absence(belonging, false, false))
              .filter(absence -> policy.includeSubregions() || policy.regions().size() > 1);
      default -> Optional.empty();
    };
  }

  public Absence afterChange() {
    return new Absence(tables, false, true);
  }

  Optional<PlatformTable> firstAmong(Set<PlatformTable> these) {
    return tables.stream().filter(these::contains).findFirst();
  }

  private static Absence in(PlatformTable table) {
    return new Absence(List.of(table), true, false);
  }
}
