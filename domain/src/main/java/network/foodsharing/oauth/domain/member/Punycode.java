package network.foodsharing.oauth.domain.member;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One label of a domain, to and from ASCII (RFC 3492). The JDK's {@code IDN} turns ß into ss and
 * cannot read a label that has one, though such domains exist under .de. Its own codec is not
 * exported. ICU4J would do, but it is a whole Unicode library, and the domain uses only the JDK. A
 * test holds this against the JDK for labels without ß.
 */
final class Punycode {
  static final String PREFIX = "xn--";
  private static final String DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";
  private static final int BASE = 36;
  private static final int FIRST_BIAS = 72;
  private static final int BEYOND_ASCII = 128;

  private Punycode() {}

  static String encode(String label) {
    int[] all = label.codePoints().toArray();
    StringBuilder out = new StringBuilder(label.replaceAll("[^\\p{ASCII}]", ""));
    int plain = out.length();
    if (plain == all.length) {
      return label;
    }
    out.append(plain > 0 ? "-" : "");
    int done = plain;
    int bias = FIRST_BIAS;
    int reached = BEYOND_ASCII;
    long delta = 0;
    for (int next :
        Arrays.stream(all).filter(c -> c >= BEYOND_ASCII).distinct().sorted().toArray()) {
      delta += (next - reached) * (done + 1L);
      for (int c : all) {
        if (c < next) {
          delta++;
        } else if (c == next) {
          out.append(digitsOf(delta, bias));
          bias = adapt(delta, done + 1, done == plain);
          delta = 0;
          done++;
        }
      }
      delta++;
      reached = next + 1;
    }
    return PREFIX + out;
  }

  /** The label as it is, unless it is sound Punycode in lower case. */
  static String decode(String label) {
    if (!label.matches(PREFIX + "[a-z0-9-]{1,59}")) {
      return label;
    }
    int dash = label.lastIndexOf('-');
    List<Integer> out =
        new ArrayList<>(
            label
                .substring(PREFIX.length(), Math.max(dash, PREFIX.length()))
                .chars()
                .boxed()
                .toList());
    long character = BEYOND_ASCII;
    long place = 0;
    int bias = FIRST_BIAS;
    for (int at = dash + 1; at < label.length(); place++) {
      long before = place;
      long weight = 1;
      for (int k = BASE; ; k += BASE) {
        if (at == label.length() || weight > Integer.MAX_VALUE) {
          return label;
        }
        int digit = DIGITS.indexOf(label.charAt(at++));
        place += digit * weight;
        if (digit < threshold(k, bias)) {
          break;
        }
        weight *= BASE - threshold(k, bias);
      }
      bias = adapt(place - before, out.size() + 1, before == 0);
      character += place / (out.size() + 1);
      place %= out.size() + 1;
      if (character > Character.MAX_CODE_POINT) {
        return label;
      }
      out.add((int) place, (int) character);
    }
    String decoded = out.stream().map(Character::toString).collect(joining());
    return encode(decoded).equals(label) ? decoded : label;
  }

  private static String digitsOf(long number, int bias) {
    StringBuilder digits = new StringBuilder();
    long rest = number;
    for (int k = BASE; rest >= threshold(k, bias); k += BASE) {
      int least = threshold(k, bias);
      digits.append(DIGITS.charAt((int) (least + (rest - least) % (BASE - least))));
      rest = (rest - least) / (BASE - least);
    }
    return digits.append(DIGITS.charAt((int) rest)).toString();
  }

  private static int threshold(int k, int bias) {
    return Math.max(1, Math.min(26, k - bias));
  }

  /** RFC 3492 §6.1, with the constants of §5. */
  private static int adapt(long delta, int length, boolean first) {
    long scaled = delta / (first ? 700 : 2);
    scaled += scaled / length;
    int k = 0;
    for (; scaled > 455; k += BASE) {
      scaled /= BASE - 1;
    }
    return (int) (k + BASE * scaled / (scaled + 38));
  }
}
