package network.foodsharing.oauth.domain.device;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import network.foodsharing.oauth.domain.secret.RandomHex;

/** What a member reads off the device: eight consonants, which spell no word (RFC 8628 §6.1). */
public record UserCode(String letters) {
  private static final String CONSONANTS = "BCDFGHJKLMNPQRSTVWXZ";
  private static final int LENGTH = 8;
  private static final Pattern FORM = Pattern.compile("(?i)[" + CONSONANTS + "]{" + LENGTH + "}");

  /** Phones turn a hyphen into other dashes, and a pasted code brings other signs and spaces. */
  private static final Pattern FILLERS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]");

  public UserCode {
    if (!FORM.matcher(letters).matches()) {
      throw new IllegalArgumentException("A user code has eight consonants");
    }
    letters = letters.toUpperCase(Locale.ROOT);
  }

  public static UserCode random() {
    return new UserCode(RandomHex.lettersFrom(CONSONANTS, LENGTH));
  }

  public static Optional<UserCode> parse(String typed) {
    return Optional.of(FILLERS.matcher(typed).replaceAll(""))
        .filter(FORM.asMatchPredicate())
        .map(UserCode::new);
  }

  public String text() {
    return letters.substring(0, LENGTH / 2) + "-" + letters.substring(LENGTH / 2);
  }

  @Override
  public String toString() {
    return "UserCode[hidden]";
  }
}
