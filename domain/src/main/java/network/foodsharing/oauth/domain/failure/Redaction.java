package network.foodsharing.oauth.domain.failure;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Makes a stranger's text fit to be kept and shown: short, visible, and without a credential. */
public final class Redaction {
  public static final int MAX_LENGTH = 200;
  private static final String GAP = "…";

  /** A request may be far longer, and the patterns below should not have to read it all. */
  private static final int MAX_READ = 2000;

  /** Secrets and codes in hex, verifiers in base64url, and JWTs. A UUID or a long word is none. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "eyJ[\\w.-]{10,}|(?<![\\w-])(?=[\\w-]*[0-9])[\\w-]{40,}|(?<!\\w)(?=\\w*[0-9])\\w{32,}");

  /** With a slash in the password too, without a scheme, and in a URI that was encoded twice. */
  private static final Pattern USER_INFO =
      Pattern.compile(
          "(?i)^([^/?#]*//|(?>[^/]*?%2F%2F)|)(?:[^/?#]*(?:@|%40)|(?<=//)[^/?#:\\[]*:(?![0-9]*(?:[/?#]|$))[^@]*@)");

  /** After any number of slashes, as browsers read it, and in a second URI within the text. */
  private static final Pattern FURTHER_USER_INFO = Pattern.compile("(?i)(https?:/++|//)[^/?#]*@");

  /** A parameter's value, which in Base64 may hold slashes, or else a segment's. */
  private static final Pattern VALUE_IN_PATH = Pattern.compile("([;&][^=;&/]*=)[^;&]+|(=)[^/;&]+");

  private Redaction() {}

  /**
   * For the client's admins. A URI loses its user info, the values of its query, and its fragment.
   */
  static String forAdmins(String sent) {
    String[] halves =
        withoutUserInfo(sent).replaceFirst("(?is)(#|%(25)?(23|3F)).*", "").split("\\?", 2);
    String path = VALUE_IN_PATH.matcher(halves[0]).replaceAll("$1$2");
    return finish(halves.length == 1 ? path : path + "?" + namesIn(halves[1]));
  }

  /** For the one who sent it, and who needs the query to see their mistake. */
  public static String forSender(String sent) {
    return finish(withoutUserInfo(sent));
  }

  private static String withoutUserInfo(String sent) {
    String bare =
        FURTHER_USER_INFO.matcher(USER_INFO.matcher(sent).replaceFirst("$1")).replaceAll("$1");
    return bare.substring(0, Math.min(bare.length(), MAX_READ));
  }

  private static String namesIn(String query) {
    return Arrays.stream(query.split("&", -1))
        .map(
            pair ->
                pair.contains("=") || pair.isEmpty()
                    ? pair.substring(0, pair.indexOf('=') + 1)
                    : GAP)
        .collect(joining("&"));
  }

  private static String finish(String text) {
    String visible = TOKEN.matcher(text).replaceAll(GAP).replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "�");
    return visible.codePointCount(0, visible.length()) <= MAX_LENGTH
        ? visible
        : visible.substring(0, visible.offsetByCodePoints(0, MAX_LENGTH - 1)) + GAP;
  }
}
