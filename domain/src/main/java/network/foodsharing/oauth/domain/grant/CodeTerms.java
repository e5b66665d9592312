package network.foodsharing.oauth.domain.grant;

import java.util.Optional;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * What the app asked for when it got its code, and is held to at the exchange.
 *
 * @param spelling the client's id as an imported app writes it, if that is another case
 */
public record CodeTerms(
    String redirectUri,
    Optional<CodeChallenge> challenge,
    Optional<String> nonce,
    boolean wantsAcr,
    Optional<ClientId> spelling) {
  Optional<GrantRefusal> refusalOf(String presentedUri, Optional<Secret> verifier) {
    if (!redirectUri.equals(presentedUri)) {
      return Optional.of(GrantRefusal.OTHER_REDIRECT_URI);
    }
    if (challenge.isEmpty()) {
      // Otherwise an attacker could strip the challenge unnoticed (RFC 9700 §4.8).
      return verifier.map(unasked -> GrantRefusal.UNEXPECTED_VERIFIER);
    }
    if (verifier.isEmpty()) {
      return Optional.of(GrantRefusal.MISSING_VERIFIER);
    }
    return challenge.get().isMetBy(verifier.get())
        ? Optional.empty()
        : Optional.of(GrantRefusal.WRONG_VERIFIER);
  }
}
