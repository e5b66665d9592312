package network.foodsharing.oauth.domain.registration;

import java.util.Arrays;
import network.foodsharing.oauth.domain.setting.Objection;
import network.foodsharing.oauth.domain.setting.Setting;

/**
 * Why an entry cannot be taken.
 *
 * @param line counted from 1; 0 if the flaw is the whole field's
 * @param value the entry at fault, or the limit that was passed; else empty
 */
public record Flaw(Setting<?> setting, Objection objection, int line, String value) {
  /** A view of {@link Objection}, in which any later one is an unknown value. */
  @Deprecated
  public enum Kind {
    REQUIRED,
    TOO_LONG,
    TOO_MANY,
    CONTROL_CHARACTERS,
    ID_CHARACTERS,
    ID_TAKEN,
    FIXED,
    IMPORTED_ONLY,
    UNKNOWN_VALUE,
    MUST_INCLUDE,
    UNKNOWN_REGION,
    SEVERAL_URIS,
    NO_SCHEME,
    FORBIDDEN_SCHEME,
    PLAIN_HTTP,
    FRAGMENT,
    WILDCARD,
    USER_INFO,
    NOT_ASCII,
    MALFORMED_URI,
    HTTPS_ONLY;

    static Kind of(Objection objection) {
      return Arrays.stream(values())
          .filter(kind -> kind.name().equals(objection.name()))
          .findFirst()
          .orElse(UNKNOWN_VALUE);
    }
  }

  @Deprecated
  public Flaw(ClientField field, Kind kind, int line, String value) {
    this(field.setting(), Objection.valueOf(kind.name()), line, value);
  }

  public static Flaw of(Setting<?> setting, Objection objection) {
    return new Flaw(setting, objection, 0, "");
  }

  @Deprecated
  public static Flaw of(ClientField field, Kind kind) {
    return new Flaw(field, kind, 0, "");
  }

  /** Only for a setting that {@link ClientField} lists. */
  @Deprecated
  public ClientField field() {
    return ClientField.withKey(setting.key()).orElseThrow();
  }

  @Deprecated
  public Kind kind() {
    return Kind.of(objection);
  }
}
