package network.foodsharing.oauth.domain.keypair;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One public key of a client, as a JWK on one line (RFC 7517). */
public record ClientKey(String jwk) {
  private static final Pattern MEMBER = Pattern.compile("\"(\\w+)\":\"([^\"]*)\"");

  /** The numbers of the key, whatever it is called. */
  public String material() {
    return Stream.of("n", "e", "x", "y")
        .flatMap(name -> member(name).stream())
        .collect(joining("."));
  }

  private Optional<String> member(String name) {
    return MEMBER
        .matcher(jwk)
        .results()
        .filter(found -> found.group(1).equals(name))
        .map(found -> found.group(2))
        .findFirst();
  }
}
