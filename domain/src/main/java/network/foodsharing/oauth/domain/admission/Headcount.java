package network.foodsharing.oauth.domain.admission;

/**
 * How many members a client admits. An estimate has the bounds in which the truth lies 19 times in
 * 20.
 */
public record Headcount(long members, long low, long high) {
  private static final double Z = 1.96;

  public static Headcount exactly(long members) {
    return new Headcount(members, members, members);
  }

  /** Wilson's interval, which also holds where none or all of the sample were admitted. */
  public static Headcount of(long admitted, int drawn, long population) {
    if (drawn >= population) {
      return exactly(admitted);
    }
    if (drawn == 0) {
      return new Headcount(0, 0, population);
    }
    double share = admitted / (double) drawn;
    double weight = 1 + Z * Z / drawn;
    double middle = (share + Z * Z / (2.0 * drawn)) / weight;
    double margin =
        Z * Math.sqrt(share * (1 - share) / drawn + Z * Z / (4.0 * drawn * drawn)) / weight;
    return new Headcount(
        Math.round(share * (double) population),
        Math.max(0, (long) Math.floor((middle - margin) * (double) population)),
        Math.min(population, (long) Math.ceil((middle + margin) * (double) population)));
  }

  public boolean isEstimate() {
    return low < high;
  }
}
