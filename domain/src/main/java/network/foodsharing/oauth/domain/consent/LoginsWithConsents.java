package network.foodsharing.oauth.domain.consent;

import java.util.Optional;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.session.Login;
import network.foodsharing.oauth.domain.session.SessionId;

/** Reads both of the things that a sign-in rests on, in one round trip. */
public interface LoginsWithConsents {
  /** A login, and its member's consent to the client. */
  record Found(Login login, Optional<Consent> consent) {}

  Optional<Found> findWithConsent(SessionId login, ClientId client);
}
