package network.foodsharing.oauth.domain.registration;

import java.util.List;

/** Input that cannot be taken, with all of its flaws. */
public final class FlawedInput extends RuntimeException {
  private final List<Flaw> flaws;

  public FlawedInput(List<Flaw> flaws) {
    super(flaws.size() + " flaws", null, false, false);
    this.flaws = List.copyOf(flaws);
  }

  public List<Flaw> flaws() {
    return flaws;
  }

  /** The flaws that a piece of work runs into, if any. */
  public static List<Flaw> from(Runnable work) {
    try {
      work.run();
      return List.of();
    } catch (FlawedInput flawed) {
      return flawed.flaws();
    }
  }
}
