package network.foodsharing.oauth.application.port;

import java.util.Optional;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.logout.LogoutNotice;

/** Signs a logout token at this moment and takes it to an app. */
public interface LogoutCourier {
  /** Returns what went wrong, in a few words of our own; nothing if the app took it. */
  Optional<String> deliver(LogoutNotice notice, RedirectUri address);
}
