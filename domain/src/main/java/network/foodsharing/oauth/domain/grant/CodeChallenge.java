package network.foodsharing.oauth.domain.grant;

import java.util.Base64;
import java.util.Optional;
import java.util.regex.Pattern;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ProtocolSettings;
import network.foodsharing.oauth.domain.secret.Secret;

/** A PKCE challenge (RFC 7636). */
public record CodeChallenge(Method method, String value) {
  private static final Pattern VERIFIER = Pattern.compile("[A-Za-z0-9._~-]{43,128}");
  private static final Pattern SHA_256 = Pattern.compile("[A-Za-z0-9_-]{43}");

  public enum Method {
    S256,
    PLAIN;

    public static Optional<Method> named(String name) {
      return switch (name) {
        case "S256" -> Optional.of(S256);
        case "plain" -> Optional.of(PLAIN);
        default -> Optional.empty();
      };
    }

    public boolean isOpenTo(Client client) {
      return this == S256 || client.get(ProtocolSettings.ALLOW_PLAIN_PKCE);
    }
  }

  public static Optional<CodeChallenge> parse(Method method, String value) {
    Pattern form = method == Method.S256 ? SHA_256 : VERIFIER;
    return form.matcher(value).matches()
        ? Optional.of(new CodeChallenge(method, value))
        : Optional.empty();
  }

  boolean isMetBy(Secret verifier) {
    String derived =
        method == Method.PLAIN
            ? verifier.value()
            : Base64.getUrlEncoder().withoutPadding().encodeToString(verifier.digest().bytes());
    return VERIFIER.matcher(verifier.value()).matches()
        && new Secret(value).matches(new Secret(derived));
  }

  @Override
  public String toString() {
    // A plain challenge is the verifier itself.
    return "CodeChallenge[" + method + "]";
  }
}
