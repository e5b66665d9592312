package network.foodsharing.oauth.domain.client;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How a requested address is held against those that a client has registered. */
record AddressMatching(boolean publicClient, boolean lenient) {
  Optional<MatchedUri> match(List<RedirectUri> registered, String requested) {
    return registered.stream().anyMatch(uri -> matches(uri, requested))
        ? Optional.of(new MatchedUri(requested))
        : Optional.empty();
  }

  Optional<MatchedUri> implied(List<RedirectUri> registered) {
    return lenient && registered.size() == 1
        ? Optional.of(new MatchedUri(registered.get(0).value()))
        : Optional.empty();
  }

  boolean coversOrigin(List<RedirectUri> registered, String origin) {
    String lower = origin.toLowerCase(Locale.ROOT);
    return registered.stream()
        .flatMap(uri -> uri.origin().stream())
        .anyMatch(own -> matches(new RedirectUri(own), lower));
  }

  /** Byte for byte, except that a native app picks its loopback port (RFC 8252 §7.3). */
  private boolean matches(RedirectUri registered, String requested) {
    return registered.value().equals(requested)
        || (publicClient && registered.matchesOnAnyPort(requested))
        || (lenient && registered.matchesDespiteItsPort(requested));
  }
}
