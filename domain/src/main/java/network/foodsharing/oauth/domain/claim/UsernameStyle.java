package network.foodsharing.oauth.domain.claim;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.setting.Format;
import network.foodsharing.oauth.domain.setting.Section;
import network.foodsharing.oauth.domain.setting.Setting;

/** How {@code preferred_username} is made. Its only digits are the id's, so it is always unique. */
public enum UsernameStyle {
  /** As in the manual. */
  NAME,
  /** For apps that take only plain letters and digits. */
  ASCII,
  /** For apps that tell accounts apart by name, since it never changes. */
  ID;

  /** Under another name, an app may take a member for a stranger. */
  public static final Setting<UsernameStyle> SETTING =
      Setting.of("username_style", Format.choice(EnumSet.allOf(UsernameStyle.class)), NAME)
          .in(Section.CLAIMS)
          .with(Setting.Trait.RESTRICTS);

  private static final String NAMELESS = "fs";
  private static final int MAX_ASCII = 32;

  /** German spellings, and Latin letters that Unicode does not take apart. */
  private static final Map<Character, String> SPELLINGS =
      Map.ofEntries(
          Map.entry('ä', "ae"),
          Map.entry('ö', "oe"),
          Map.entry('ü', "ue"),
          Map.entry('ß', "ss"),
          Map.entry('æ', "ae"),
          Map.entry('œ', "oe"),
          Map.entry('ø', "oe"),
          Map.entry('þ', "th"),
          Map.entry('ð', "d"),
          Map.entry('đ', "d"),
          Map.entry('ł', "l"),
          Map.entry('ı', "i"));

  public String of(Member member) {
    String id = member.id().toString();
    return switch (this) {
      case NAME -> member.username();
      case ASCII ->
          plainLetters(member.profile().givenName().orElse(""), MAX_ASCII - id.length()) + id;
      case ID -> NAMELESS + id;
    };
  }

  private static String plainLetters(String name, int limit) {
    String spelled =
        Normalizer.normalize(name, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .chars()
            .mapToObj(letter -> SPELLINGS.getOrDefault((char) letter, Character.toString(letter)))
            .collect(joining());
    String letters = Normalizer.normalize(spelled, Normalizer.Form.NFD).replaceAll("[^a-z]", "");
    return letters.isEmpty() ? NAMELESS : letters.substring(0, Math.min(limit, letters.length()));
  }
}
