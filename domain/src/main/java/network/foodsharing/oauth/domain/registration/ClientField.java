package network.foodsharing.oauth.domain.registration;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientOption;
import network.foodsharing.oauth.domain.client.ClientSettings;
import network.foodsharing.oauth.domain.client.GrantType;

/**
 * The fields of a client, as the form, the API and the history know them. Each value is a list of
 * texts: one for a text or a flag, none for an empty text.
 */
public enum ClientField {
  IDENTIFIER(Kind.TEXT),
  NAME(Kind.TEXT),
  CONFIDENTIAL(Kind.FLAG),
  ACTIVE(Kind.FLAG),
  REDIRECT_URIS(Kind.LIST),
  SCOPES(Kind.LIST),
  GRANT_TYPES(Kind.LIST),
  REQUIRED_REGION_IDS(Kind.LIST),
  INCLUDE_SUBREGIONS(Kind.FLAG),
  AMBASSADORS_ONLY(Kind.FLAG),
  POST_LOGOUT_REDIRECT_URIS(Kind.LIST),
  BACKCHANNEL_LOGOUT_URI(Kind.TEXT),
  REQUIRE_PKCE(Kind.FLAG),
  ALLOW_PLAIN_PKCE(Kind.FLAG),
  CLAIMS_IN_ID_TOKEN(Kind.FLAG),
  LEGACY_LENIENCY(Kind.FLAG);

  public enum Kind {
    TEXT,
    FLAG,
    LIST
  }

  private final Kind kind;

  ClientField(Kind kind) {
    this.kind = kind;
  }

  public static Optional<ClientField> withKey(String key) {
    return Arrays.stream(values()).filter(field -> field.key().equals(key)).findFirst();
  }

  /** Each of a client's options is a flag of the same name. */
  static ClientField of(ClientOption option) {
    return valueOf(option.name());
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Kind kind() {
    return kind;
  }

  /** Whether it is settled at registration. */
  public boolean isFixed() {
    return this == IDENTIFIER || this == CONFIDENTIAL;
  }

  public boolean appliesTo(Client client) {
    return this != LEGACY_LENIENCY || client.isImported();
  }

  public List<String> valueIn(Client client) {
    ClientSettings settings = client.settings();
    return switch (this) {
      case IDENTIFIER -> one(client.id());
      case NAME -> one(settings.name());
      case CONFIDENTIAL -> one(client.isConfidential());
      case ACTIVE -> one(settings.active());
      case REDIRECT_URIS -> all(settings.redirectUris().stream());
      case SCOPES -> settings.scopes().names();
      case GRANT_TYPES -> all(settings.grantTypes().stream().sorted().map(GrantType::value));
      case REQUIRED_REGION_IDS -> all(settings.regionPolicy().regions().stream());
      case INCLUDE_SUBREGIONS -> one(settings.regionPolicy().includeSubregions());
      case AMBASSADORS_ONLY -> one(settings.regionPolicy().ambassadorsOnly());
      case POST_LOGOUT_REDIRECT_URIS -> all(settings.logout().afterLogout().stream());
      case BACKCHANNEL_LOGOUT_URI -> all(settings.logout().backchannel().stream());
      default -> one(client.has(ClientOption.valueOf(name())));
    };
  }

  private static List<String> one(Object value) {
    return List.of(value.toString());
  }

  private static List<String> all(Stream<?> values) {
    return values.map(Object::toString).toList();
  }
}
