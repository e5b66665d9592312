package network.foodsharing.oauth.bootstrap.log;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.UnsynchronizedAppenderBase;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.MessageFormatter;

/**
 * Stands between the log and the libraries that see requests, which like to quote them. Whatever
 * the level and the format, their lines keep only their fixed words, numbers and stack traces.
 */
public final class LibraryLogLines extends UnsynchronizedAppenderBase<ILoggingEvent> {
  private static final List<String> LIBRARIES =
      List.of(
          "com.github.mustachejava",
          "io.dropwizard.auth",
          "io.dropwizard.jersey",
          "io.dropwizard.jetty",
          "io.dropwizard.servlets",
          "io.dropwizard.views",
          "jdk.internal.httpclient",
          "org.eclipse.jetty",
          "org.glassfish",
          "org.jdbi",
          "org.jose4j",
          "org.mariadb.jdbc",
          "sun.net.www");

  /** From INFO upward these speak of the start, the ports and the certificates only. */
  private static final Pattern ABOUT_THE_SERVER =
      Pattern.compile(
          ".*\\.(AbstractConnector|NetworkConnectionLimit|DropwizardResourceConfig|ThreadPoolBudget"
              + "|jetty\\.server\\.Server|jetty\\.util\\.ssl\\..*)");

  private final LoggerContext loggers;

  private LibraryLogLines(LoggerContext loggers) {
    this.loggers = loggers;
  }

  /** To be called after Dropwizard has set the log up, since that starts from scratch. */
  public static void redact() {
    LoggerContext loggers = (LoggerContext) LoggerFactory.getILoggerFactory();
    LibraryLogLines lines = new LibraryLogLines(loggers);
    lines.setContext(loggers);
    lines.start();
    for (String name : LIBRARIES) {
      Logger library = loggers.getLogger(name);
      // An operator who has sent a library's lines elsewhere does not want them here.
      if (library.isAdditive() || !library.iteratorForAppenders().hasNext()) {
        library.setAdditive(false);
        library.addAppender(lines);
      }
    }
  }

  @Override
  protected void append(ILoggingEvent line) {
    boolean harmless =
        line.getLevel().isGreaterOrEqual(Level.INFO)
            && ABOUT_THE_SERVER.matcher(line.getLoggerName()).matches();
    loggers.getLogger(Logger.ROOT_LOGGER_NAME).callAppenders(harmless ? line : redacted(line));
  }

  private ILoggingEvent redacted(ILoggingEvent line) {
    return new LoggingEvent(
        Logger.FQCN,
        loggers.getLogger(line.getLoggerName()),
        line.getLevel(),
        wordsOf(line),
        line.getThrowableProxy() instanceof ThrowableProxy fault
            ? RedactedFault.of(fault.getThrowable())
            : null,
        null);
  }

  /**
   * A message without arguments may have been put together before it came here, as Jersey's are.
   */
  private static String wordsOf(ILoggingEvent line) {
    Object[] arguments = line.getArgumentArray();
    if (arguments == null || arguments.length == 0) {
      return "Its text may quote a request, and is withheld"
          + Arrays.stream(line.getCallerData()).findFirst().map(at -> ": see " + at).orElse("");
    }
    return MessageFormatter.basicArrayFormat(
        line.getMessage(),
        Arrays.stream(arguments)
            .map(value -> value instanceof Number || value instanceof Enum ? value : "(withheld)")
            .toArray());
  }
}
