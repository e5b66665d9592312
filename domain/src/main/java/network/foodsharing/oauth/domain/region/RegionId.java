package network.foodsharing.oauth.domain.region;

import java.util.Optional;

/** A region's id on the platform. 0 is the root. */
public record RegionId(long value) implements Comparable<RegionId> {
  public RegionId {
    if (value < 0) {
      throw new IllegalArgumentException("A region id is not negative");
    }
  }

  public static Optional<RegionId> parse(String text) {
    return text.matches("[0-9]{1,10}")
        ? Optional.of(new RegionId(Long.parseLong(text)))
        : Optional.empty();
  }

  @Override
  public int compareTo(RegionId other) {
    return Long.compare(value, other.value);
  }

  @Override
  public String toString() {
    return Long.toString(value);
  }
}
