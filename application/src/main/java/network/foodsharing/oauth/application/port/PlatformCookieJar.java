package network.foodsharing.oauth.application.port;

import java.util.Optional;
import network.foodsharing.oauth.domain.secret.Secret;

/**
 * The platform's other cookies in the browser that we ask for. The platform makes a new CSRF token
 * for each request that lacks a fresh one, and keeps only five. So we ask as the browser would.
 */
public interface PlatformCookieJar {
  PlatformCookieJar EMPTY =
      new PlatformCookieJar() {
        @Override
        public Optional<Secret> csrfToken() {
          return Optional.empty();
        }

        @Override
        public void keep(Secret setCookie) {
          // There is no browser to pass it to.
        }
      };

  Optional<Secret> csrfToken();

  /** Passes a Set-Cookie value of the platform on to the browser. */
  void keep(Secret setCookie);
}
