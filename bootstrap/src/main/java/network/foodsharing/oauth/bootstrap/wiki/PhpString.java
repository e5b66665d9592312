package network.foodsharing.oauth.bootstrap.wiki;

/** Reads PHP's single-quoted strings, in which only the quote and the backslash are special. */
final class PhpString {
  /** Matches one such string, with its quotes. */
  static final String PATTERN = "'(?:[^'\\\\]|\\\\.)*+'";

  private PhpString() {}

  static String unquote(String literal) {
    return literal.substring(1, literal.length() - 1).replaceAll("\\\\(['\\\\])", "$1");
  }
}
