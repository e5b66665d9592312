package network.foodsharing.oauth.web.recipe;

import java.util.Optional;
import network.foodsharing.oauth.domain.client.AppSettings;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.client.UriParts;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.setting.Finding;
import network.foodsharing.oauth.domain.setting.Objection;

/**
 * How a recipe asks where its app is.
 *
 * @param appScheme whether it is a phone app, which a browser reaches by a scheme of its own
 */
public record AddressQuestion(Words help, String example, boolean appScheme) {
  /** Completes what people leave out: {@code https://} before a host, a path after a scheme. */
  public String read(String typed) {
    String text = ClientInput.trim(typed);
    if (appScheme) {
      return text.replaceFirst("^([A-Za-z][A-Za-z0-9+.-]*)(:/{0,2})?$", "$1:/callback");
    }
    return asBrowsersSpellIt(text.replaceFirst("^(?=[\\w.-]+(:[0-9]+)?(/|$))", "https://"))
        .replaceFirst("(?<![:/])/+$", "");
  }

  /** An app builds its addresses with the origin in lower case, and without the usual port. */
  private static String asBrowsersSpellIt(String address) {
    UriParts parts = UriParts.of(address);
    return parts
        .origin()
        .filter(origin -> parts.isWeb() && parts.userInfo().isEmpty())
        .map(origin -> origin + parts.path() + parts.query() + parts.fragment())
        .orElse(address);
  }

  public Optional<Finding> findingIn(String address) {
    if (address.isEmpty()) {
      return Optional.of(Objection.REQUIRED.about(""));
    }
    return AppSettings.objectionToAddress(address)
        .or(
            () ->
                appScheme || address.matches("(?i)https?:.*")
                    ? Optional.empty()
                    : Optional.of(Objection.HTTPS_ONLY))
        .map(
            objection ->
                objection.about(objection == Objection.TOO_LONG ? RedirectUri.MAX_LENGTH : ""));
  }
}
