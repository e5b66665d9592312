package network.foodsharing.oauth.application.port;

/** Something that only the operator can mend. The message is one sentence on what and how. */
public final class SetupProblem extends RuntimeException {
  public SetupProblem(String sentence) {
    super(sentence);
  }

  public SetupProblem(String sentence, Throwable cause) {
    super(sentence, cause);
  }
}
