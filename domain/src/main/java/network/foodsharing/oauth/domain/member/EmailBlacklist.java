package network.foodsharing.oauth.domain.member;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Addresses that may not log in. An entry is an address, in which {@code *} stands for any run of
 * characters, or a bare domain, in which it means nothing. Case and a {@code +tag} are ignored on
 * both sides.
 */
public record EmailBlacklist(List<String> entries) {
  private static final Pattern TAG = Pattern.compile("\\+[^@]*(?=@)");

  public EmailBlacklist {
    entries = List.copyOf(entries);
  }

  boolean blocks(String email) {
    String address = normalized(email);
    String domain = address.substring(address.lastIndexOf('@') + 1);
    return entries.stream()
        .map(EmailBlacklist::normalized)
        .anyMatch(entry -> entry.contains("@") ? matches(entry, address) : entry.equals(domain));
  }

  private static String normalized(String text) {
    return TAG.matcher(text.strip().toLowerCase(Locale.ROOT)).replaceFirst("");
  }

  private static boolean matches(String entry, String text) {
    if (!entry.contains("*")) {
      return entry.equals(text);
    }
    return text.matches(
        Arrays.stream(entry.split("\\*+", -1)).map(Pattern::quote).collect(joining(".*")));
  }
}
