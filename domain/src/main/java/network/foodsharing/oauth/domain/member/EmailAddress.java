package network.foodsharing.oauth.domain.member;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An address as it was typed or stored. The platform stores a domain with umlauts as Punycode. */
public record EmailAddress(String text) {
  private static final int MAX_DOMAIN = 253;

  /**
   * What the platform may have stored for it, likeliest first. Older libraries turn ß into ss, and
   * a browser may have saved as Punycode what is stored with its umlauts.
   */
  public List<String> storedForms() {
    return Stream.of(
            withLabels(Punycode::encode),
            withLabels(label -> Punycode.encode(label.replace("ß", "ss"))),
            text,
            hasPunycode() ? withLabels(Punycode::decode) : text)
        .distinct()
        .toList();
  }

  /** The same for all of its {@link #storedForms}. */
  public String readable() {
    return withLabels(label -> Punycode.decode(label).replace("ß", "ss"));
  }

  public boolean hasPunycode() {
    return text.toLowerCase(Locale.ROOT).contains(Punycode.PREFIX);
  }

  private String withLabels(UnaryOperator<String> convert) {
    int start = text.lastIndexOf('@') + 1;
    String domain = text.substring(start);
    if (start == 0
        || domain.length() > MAX_DOMAIN
        || (domain.matches("\\p{ASCII}*") && !hasPunycode())) {
      return text;
    }
    String[] labels =
        Normalizer.normalize(domain, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .split("[.。]", -1);
    return text.substring(0, start) + Arrays.stream(labels).map(convert).collect(joining("."));
  }
}
