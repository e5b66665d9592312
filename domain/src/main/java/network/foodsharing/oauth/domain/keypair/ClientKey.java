package network.foodsharing.oauth.domain.keypair;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.setting.Finding;
import network.foodsharing.oauth.domain.setting.Objection;

/** One public key of a client, as a JWK on one line (RFC 7517). */
public record ClientKey(String jwk) {
  /** Stands in an entry for a private key, which goes no further than the adapter that met it. */
  public static final String PRIVATE = "[private key]";

  /** Stands for what is no key, since that may be a damaged private one. */
  public static final String UNREADABLE = "[unreadable]";

  /** Stands for a public key of another type, or for another purpose. */
  public static final String UNSUITABLE = "[unsuitable key]";

  /** The only members that are kept, by key type and in this order. None of them is private. */
  public static final Map<String, List<String>> MEMBERS =
      Map.of(
          "RSA", List.of("kty", "kid", "use", "alg", "n", "e"),
          "EC", List.of("kty", "kid", "use", "alg", "crv", "x", "y"));

  static final int MAX_LENGTH = 2000;

  private static final int LEAST_RSA_BITS = 2048;
  private static final int MOST_RSA_BITS = 8192;
  private static final String MEMBER =
      "\"("
          + MEMBERS.values().stream().flatMap(List::stream).distinct().collect(joining("|"))
          + ")\":\"((?:[^\"\\\\]++|\\\\.)*+)\"";
  private static final Pattern ONE_MEMBER = Pattern.compile(MEMBER);
  private static final Pattern WHOLE = Pattern.compile("\\{" + MEMBER + "(?:," + MEMBER + ")*+}");

  /** It never quotes the entry. */
  static Optional<Finding> findingIn(String entry) {
    if (entry.equals(PRIVATE)) {
      return Optional.of(Objection.PRIVATE_KEY.about(""));
    }
    if (entry.length() > MAX_LENGTH) {
      return Optional.of(Objection.TOO_LONG.about(MAX_LENGTH));
    }
    if (!WHOLE.matcher(entry).matches()) {
      return Optional.of(
          (entry.equals(UNSUITABLE) ? Objection.UNSUITABLE_KEY : Objection.NOT_A_KEY).about(""));
    }
    ClientKey key = new ClientKey(entry);
    return key.isStrongEnough() && Arrays.stream(KeyAlgorithm.values()).anyMatch(key::signsWith)
        ? Optional.empty()
        : Optional.of(Objection.UNSUITABLE_KEY.about(""));
  }

  /** Without a {@code kid} on both sides, as with a key from PEM, any key of its type is tried. */
  public boolean mayHaveSigned(ClientJwt jwt) {
    return jwt.algorithm().filter(this::signsWith).isPresent()
        && (jwt.keyId().isEmpty() || id().isEmpty() || id().equals(jwt.keyId()));
  }

  /** The numbers of the key, whatever it is called. */
  public String material() {
    return Stream.of("n", "e", "x", "y")
        .flatMap(name -> member(name).stream())
        .collect(joining("."));
  }

  /** Enough to tell it from another: its type, its {@code kid}, and how its number begins. */
  public String summary() {
    String type =
        member("crv").or(() -> member("n").map(n -> "RSA " + number("n").length())).orElse(jwk);
    String start = material().substring(0, Math.min(12, material().length()));
    return type
        + id().map(kid -> " " + kid).orElse("")
        + (start.isEmpty() ? "" : " (" + start + "…)");
  }

  private Optional<String> id() {
    return member("kid")
        .filter(kid -> !kid.isEmpty())
        .map(escaped -> escaped.replaceAll("\\\\(.)", "$1"));
  }

  private boolean signsWith(KeyAlgorithm algorithm) {
    return member("kty").equals(Optional.of(algorithm.keyType()))
        && member("alg").orElse(algorithm.name()).equals(algorithm.name())
        && member("use").orElse("sig").equals("sig");
  }

  private boolean isStrongEnough() {
    if (member("n").isEmpty()) {
      return member("crv").equals(Optional.of("P-256"));
    }
    int bits = number("n").length();
    // The exponent is odd, and with 1 anybody could sign (RFC 8017 §3.1).
    BitSet exponent = number("e");
    return bits >= LEAST_RSA_BITS
        && bits <= MOST_RSA_BITS
        && exponent.get(0)
        && exponent.length() > 1;
  }

  private BitSet number(String name) {
    byte[] bigEndian = Base64.getUrlDecoder().decode(member(name).orElse(""));
    byte[] reversed = new byte[bigEndian.length];
    for (int i = 0; i < reversed.length; i++) {
      reversed[i] = bigEndian[reversed.length - 1 - i];
    }
    return BitSet.valueOf(reversed);
  }

  private Optional<String> member(String name) {
    return ONE_MEMBER
        .matcher(jwk)
        .results()
        .filter(found -> found.group(1).equals(name))
        .map(found -> found.group(2))
        .findFirst();
  }
}
