package network.foodsharing.oauth.domain.client;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.Optional;
import java.util.regex.Pattern;
import network.foodsharing.oauth.domain.setting.Format;
import network.foodsharing.oauth.domain.setting.Objection;
import network.foodsharing.oauth.domain.setting.Section;
import network.foodsharing.oauth.domain.setting.Setting;

/** Which software stands behind a client, and where. No step of the protocol reads these. */
public final class AppSettings {
  /** Names the recipe by which the client's page writes the app's own settings. */
  public static final Setting<Optional<String>> RECIPE =
      Setting.optional("recipe", Format.text(100))
          .in(Section.APP)
          .checkedBy(
              (name, around) ->
                  name
                      .filter(around.isRecipe().negate())
                      .map(Objection.UNKNOWN_VALUE::about)
                      .stream());

  public static final Setting<Optional<RedirectUri>> APP_ADDRESS =
      Setting.optional(
              "app_address",
              Format.uri(
                  RedirectUri.MAX_LENGTH,
                  RedirectUri::new,
                  (text, around) -> objectionToAddress(text)))
          .in(Section.APP);

  /**
   * What a web server reads as a pattern, a variable or another folder, quoted or not. Bytes that
   * are no UTF-8 decode to U+FFFD, which names another folder too.
   */
  private static final Pattern AMBIGUOUS =
      Pattern.compile("[\\p{Cc}\\x{FFFD}*?#%\\[\\]{}]|//|/\\.\\.?(/|$)");

  private AppSettings() {}

  /** Recipes append to the address, and guard its folder in a web server's settings. */
  public static Optional<Objection> objectionToAddress(String text) {
    return RegistrableUris.objectionAsRedirect(text)
        .or(() -> isPlain(text) ? Optional.empty() : Optional.of(Objection.NOT_A_BASE_ADDRESS));
  }

  /** Decoded, and without a closing slash. */
  public static String pathOf(String address) {
    // The JDK refuses an address that ends after its scheme, unless a slash follows.
    return requireNonNullElse(URI.create(address + "/").getPath(), "").replaceFirst("/+$", "");
  }

  private static boolean isPlain(String address) {
    return !address.contains("?") && !AMBIGUOUS.matcher(pathOf(address)).find();
  }
}
