package network.foodsharing.oauth.bootstrap.wiki;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ProtocolSettings;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.setting.Setting;

/**
 * The addresses of the wiki at {@code url}. MediaWiki spells them by its language and URL style,
 * and we know neither, so the usual spellings are all registered.
 */
record WikiAddresses(String url) {
  private static final String USUAL_SCRIPT_PATH = "/w";

  /** MediaWiki translates only the namespace of the logout page that the settings file names. */
  ClientInput asInput() {
    return ClientInput.NOTHING
        .with(
            BasicSettings.REDIRECT_URIS,
            pages("Spezial:PluggableAuthLogin", "Special:PluggableAuthLogin"))
        .with(
            ProtocolSettings.POST_LOGOUT_REDIRECT_URIS,
            pages("Spezial:UserLogout", "Special:UserLogout", "Hauptseite", "Main_Page"))
        .with(
            ProtocolSettings.BACKCHANNEL_LOGOUT_URI,
            List.of(scripts() + "/rest.php/pluggableauth/v1/logout"));
  }

  /**
   * Puts these addresses in the place of the former ones, and keeps those that an admin entered.
   */
  ClientInput replacing(Optional<WikiAddresses> former, Client client) {
    ClientInput wanted = asInput();
    ClientInput outdated = former.map(WikiAddresses::asInput).orElse(ClientInput.NOTHING);
    ClientInput change = ClientInput.NOTHING;
    for (Setting<?> field : wanted.settings()) {
      List<String> values = new ArrayList<>(client.values().texts(field));
      values.removeAll(outdated.raw(field));
      if (field.isList() || values.isEmpty()) {
        values.addAll(wanted.raw(field));
      }
      change = change.with(field, values.stream().distinct().toList());
    }
    return change;
  }

  private List<String> pages(String... titles) {
    Stream<String> longStyles =
        Stream.of(scripts(), site())
            .distinct()
            .flatMap(folder -> Stream.of(folder + "/index.php/", folder + "/index.php?title="));
    return Stream.concat(Stream.of(site() + "/wiki/"), longStyles)
        .flatMap(style -> Stream.of(titles).map(title -> style + title))
        .toList();
  }

  /** The folder of index.php and rest.php. On a bare host it is BlueSpice's. */
  private String scripts() {
    return url.matches("https?://[^/]+") ? url + USUAL_SCRIPT_PATH : without("/index.php", url);
  }

  /** Short URLs lie beside the usual script path, not below it. */
  private String site() {
    return without(USUAL_SCRIPT_PATH, scripts());
  }

  private static String without(String lastSegment, String address) {
    return address.replaceFirst("(?<!/)" + Pattern.quote(lastSegment) + "$", "");
  }
}
