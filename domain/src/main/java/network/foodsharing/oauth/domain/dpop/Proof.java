package network.foodsharing.oauth.domain.dpop;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * What a DPoP proof says whose signature is good (RFC 9449 §4.2).
 *
 * @param id its {@code jti}
 * @param notAfter its {@code exp}, which can shorten its time but not lengthen it
 */
public record Proof(
    KeyThumbprint key,
    String id,
    String method,
    String url,
    Instant issuedAt,
    Optional<Instant> notBefore,
    Optional<Instant> notAfter,
    Optional<String> tokenHash) {
  private static final Duration LEEWAY = Duration.ofMinutes(1);
  private static final int MOST_RSA_BITS = 8192;
  private static final long GREATEST_EXPONENT = 65_537;

  /**
   * Any stranger picks the RSA key, and a long exponent makes its check take a hundred times as
   * long.
   */
  public static boolean isTooCostly(int modulusBits, long exponent) {
    return modulusBits > MOST_RSA_BITS || exponent > GREATEST_EXPONENT;
  }

  /** {@code endpoint} is made from the issuer, never from the request's headers. */
  public Optional<ProofFlaw> flawAt(String usedMethod, String endpoint, Instant now) {
    if (!method.equals(usedMethod)) {
      return Optional.of(ProofFlaw.OTHER_METHOD);
    }
    if (!normalized(url).equals(normalized(endpoint))) {
      return Optional.of(ProofFlaw.OTHER_URL);
    }
    if (now.isBefore(issuedAt.minus(LEEWAY)) || !now.isBefore(expiresAt())) {
      return Optional.of(ProofFlaw.OUT_OF_TIME);
    }
    return notBefore
        .filter(now.plus(LEEWAY)::isBefore)
        .map(early -> ProofFlaw.NOT_YET_VALID)
        .or(() -> notAfter.filter(now.minus(LEEWAY)::isAfter).map(late -> ProofFlaw.EXPIRED));
  }

  public Optional<ProofFlaw> flawFor(Secret accessToken, KeyThumbprint boundTo) {
    String hash =
        Base64.getUrlEncoder().withoutPadding().encodeToString(accessToken.digest().bytes());
    if (!tokenHash.equals(Optional.of(hash))) {
      return Optional.of(ProofFlaw.OTHER_TOKEN);
    }
    return key.equals(boundTo) ? Optional.empty() : Optional.of(ProofFlaw.OTHER_KEY);
  }

  /** Its time is in whole seconds, so the last one counts in full. */
  public Instant expiresAt() {
    return issuedAt.plus(LEEWAY).plusSeconds(1);
  }

  /** Without query and fragment, and after RFC 3986 §6.2.2 and §6.2.3. */
  private static String normalized(String url) {
    try {
      URI uri = new URI(url.split("[?#]", 2)[0]).normalize();
      if (uri.getScheme() == null || uri.getRawAuthority() == null) {
        return url;
      }
      String defaultPort = uri.getScheme().equalsIgnoreCase("https") ? ":(443)?$" : ":(80)?$";
      return (uri.getScheme() + "://" + uri.getRawAuthority().replaceFirst(defaultPort, ""))
              .toLowerCase(Locale.ROOT)
          + uri.getPath();
    } catch (URISyntaxException malformed) {
      return url;
    }
  }
}
