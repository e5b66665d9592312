package network.foodsharing.oauth.domain.brake;

/** How many of the members signed in to a client are denied for an absent row. */
public record Tally(int denied, int signedIn) {
  public static final Tally NONE = new Tally(0, 0);

  boolean isMassLoss() {
    return denied >= Brake.MANY && denied * 10L > signedIn;
  }

  /**
   * For a random sample. If a tenth of all were denied, fewer than one in a million samples of this
   * size would show a fiftieth or less.
   */
  public boolean rulesOutMassLoss() {
    return signedIn >= 300 && denied * 50L <= signedIn;
  }
}
