package network.foodsharing.oauth.bootstrap.log;

import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.persistence.database.SqlFailure;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for an exception in the log, with its types and stack traces. Messages quote what could
 * not be parsed or stored, so only those are kept that we or the JVM wrote.
 */
public final class RedactedFault extends RuntimeException {
  private static final int MAX_CAUSES = 20;

  private RedactedFault(Throwable fault, int depth) {
    super(summaryOf(fault), causeOf(fault, depth));
    setStackTrace(fault.getStackTrace());
  }

  public static RedactedFault of(Throwable fault) {
    return new RedactedFault(fault, 0);
  }

  private static @Nullable RedactedFault causeOf(Throwable fault, int depth) {
    Throwable cause = fault.getCause();
    return cause == null || depth == MAX_CAUSES ? null : new RedactedFault(cause, depth + 1);
  }

  private static String summaryOf(Throwable fault) {
    if (fault instanceof Unavailable
        || fault instanceof SetupProblem
        || fault instanceof VirtualMachineError
        || fault instanceof LinkageError) {
      return fault.toString();
    }
    return fault.getClass().getName()
        + SqlFailure.of(fault).map(failure -> " (" + failure + ")").orElse("");
  }
}
