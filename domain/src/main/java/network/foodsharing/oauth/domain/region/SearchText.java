package network.foodsharing.oauth.domain.region;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares what someone types into a search field with a name. */
public final class SearchText {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+|(?<=[aou])e");
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  private SearchText() {}

  /** Whether the text holds every word of the search. */
  public static boolean finds(String search, String text) {
    return Arrays.stream(fold(search).split(" ")).allMatch(fold(text)::contains);
  }

  /** "Köln", "Koeln" and "koln" all become the last. */
  static String fold(String text) {
    String plain =
        Normalizer.normalize(text.toLowerCase(Locale.ROOT).replace("ß", "ss"), Normalizer.Form.NFD);
    return SPACES.matcher(ACCENTS.matcher(plain).replaceAll("")).replaceAll(" ").strip();
  }
}
