package network.foodsharing.oauth.application.authorize;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The values of {@code prompt} (OIDC Core §3.1.2.1). */
public enum Prompt {
  NONE,
  LOGIN,
  CONSENT,
  SELECT_ACCOUNT;

  public String value() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Reads a space-separated list. Unknown values are ignored. */
  public static Set<Prompt> parse(String text) {
    List<String> words = List.of(text.split(" "));
    return Arrays.stream(values())
        .filter(prompt -> words.contains(prompt.value()))
        .collect(toUnmodifiableSet());
  }

  static boolean contradict(Set<Prompt> prompts) {
    return prompts.contains(NONE) && prompts.size() > 1;
  }
}
