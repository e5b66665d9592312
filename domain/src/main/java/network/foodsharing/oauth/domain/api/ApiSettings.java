package network.foodsharing.oauth.domain.api;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.ClientSettings;
import network.foodsharing.oauth.domain.setting.Format;
import network.foodsharing.oauth.domain.setting.Objection;
import network.foodsharing.oauth.domain.setting.Section;
import network.foodsharing.oauth.domain.setting.Setting;

/** The settings that make a client an API, and let it call some. */
public final class ApiSettings {
  private static final int MAX_RESOURCES = 100;

  public static final Setting<Optional<ResourceUri>> RESOURCE_URI =
      Setting.optional(
              "resource_uri",
              Format.uri(
                  ResourceUri.MAX_LENGTH,
                  ResourceUri::new,
                  (text, around) ->
                      around.isApi().test(text)
                          ? Optional.of(Objection.RESOURCE_TAKEN)
                          : ResourceUri.objectionTo(text)))
          .in(Section.APIS);

  public static final Setting<List<ResourceUri>> ALLOWED_RESOURCES =
      Setting.list(
              "allowed_resources",
              Format.uri(
                  ResourceUri.MAX_LENGTH,
                  ResourceUri::new,
                  (text, around) ->
                      around.isApi().test(text)
                          ? Optional.empty()
                          : Optional.of(Objection.UNKNOWN_RESOURCE)),
              MAX_RESOURCES)
          .in(Section.APIS);

  private ApiSettings() {}

  /** For when an API gives up its URI, so that whoever takes that next is on nobody's list. */
  public static ClientSettings without(ResourceUri gone, ClientSettings settings) {
    return settings.with(
        ALLOWED_RESOURCES,
        settings.values().get(ALLOWED_RESOURCES).stream()
            .filter(uri -> !uri.equals(gone))
            .toList());
  }
}
