package network.foodsharing.oauth.bootstrap.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.web.landing.PlatformPageResource;
import network.foodsharing.oauth.web.page.PlatformLinks;

/** Reads the addresses that pages link to. Their defaults are the platform's own routes. */
final class LinksReader {
  private final SettingValues values;
  private final Issuer issuer;
  private final Optional<URI> platform;

  LinksReader(SettingValues values, Issuer issuer, boolean demo) {
    this.values = values;
    this.issuer = issuer;
    this.platform =
        values
            .url(Setting.PLATFORM_URL)
            .or(() -> demo ? Optional.empty() : Optional.of(issuer.uri()));
  }

  PlatformLinks read() {
    return new PlatformLinks(
        link(Setting.IMPRINT_URL, "/impressum", "imprint"),
        link(Setting.PRIVACY_URL, "/legal", "privacy"),
        link(Setting.PASSWORD_RESET_URL, "/password-reset", "password-reset"),
        link(Setting.SIGN_UP_URL, "/register", "sign-up"),
        link(Setting.CONTACT_URL, "/content?sub=contact", "contact"));
  }

  private String link(Setting setting, String route, String demoPage) {
    Optional<String> given = values.text(setting);
    if (given.filter(text -> !isWebAddress(text)).isPresent()) {
      throw values.wrong(setting, "a whole address, such as https://foodsharing.de" + route);
    }
    return given
        .or(() -> platform.map(base -> base + route))
        .orElse(issuer.url(PlatformPageResource.ROUTE + demoPage));
  }

  private static boolean isWebAddress(String text) {
    try {
      URI uri = new URI(text);
      return text.matches("(?i)https?://.*")
          && uri.getHost() != null
          && uri.getRawUserInfo() == null;
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
