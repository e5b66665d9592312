package network.foodsharing.oauth.persistence.database;

import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says why a database gave no connection, in the driver's words and without any password. */
final class ConnectionFailure {
  private static final int ACCESS_DENIED = 1045;
  private static final int DATABASE_DENIED = 1044;
  private static final int UNKNOWN_DATABASE = 1049;
  private static final Pattern PASSWORD_OPTION =
      Pattern.compile("(?i)(?:password|pwd)\\d*=([^&]+)");

  private final DatabaseAddress address;
  private final List<Throwable> causes;

  ConnectionFailure(DatabaseAddress address, Throwable fault) {
    this.address = address;
    this.causes = Stream.iterate(fault, Objects::nonNull, Throwable::getCause).toList();
  }

  /** For an operator at the command line. */
  String advice() {
    String setting = address.setting();
    return switch (causes.get(0) instanceof SQLException sql ? sql.getErrorCode() : 0) {
      // MariaDB answers a user who must use TLS, and does not, as it answers a wrong password.
      case ACCESS_DENIED ->
          "The database at %s refused the user '%s': check %s_USER and %s_PASSWORD. If it asks for TLS, check sslMode in %s_URL too."
              .formatted(address, address.user(), setting, setting, setting);
      case DATABASE_DENIED, UNKNOWN_DATABASE ->
          "The database %s does not exist, or the user '%s' may not use it: check %s_URL."
              .formatted(address, address.user(), setting);
      default ->
          "No connection could be made to the database at %s (%s): check %s_URL, and %s."
              .formatted(
                  address,
                  reason(),
                  setting,
                  isUnreachable() ? "that MariaDB is running" : "MariaDB's settings");
    };
  }

  /** The innermost message of the driver, or the pool's if the driver was not asked. */
  String reason() {
    Throwable telling =
        causes.stream()
            .filter(SQLException.class::isInstance)
            .reduce((outer, inner) -> inner)
            .orElse(causes.get(0));
    String text = String.valueOf(telling.getMessage()).replace(address.url(), address.toString());
    for (String password : passwords()) {
      text = text.replaceAll("(?<!\\w)" + Pattern.quote(password) + "(?!\\w)", "***");
    }
    return text.replaceAll("\\(conn=-?\\d+\\)", "")
        .replaceAll("\\s+", " ")
        .replaceAll("^ |[. ]+$", "");
  }

  private List<String> passwords() {
    return Stream.concat(
            Stream.of(address.password().value()),
            PASSWORD_OPTION.matcher(address.url()).results().map(option -> option.group(1)))
        .filter(password -> !password.isBlank())
        .toList();
  }

  private boolean isUnreachable() {
    return causes.stream()
        .anyMatch(
            cause ->
                cause instanceof ConnectException
                    || cause instanceof NoRouteToHostException
                    || cause instanceof SocketTimeoutException
                    || cause instanceof UnknownHostException);
  }
}
