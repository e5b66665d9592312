package network.foodsharing.oauth.domain.registration;

/**
 * Why an entry cannot be taken.
 *
 * @param line counted from 1; 0 if the flaw is the whole field's
 * @param value the entry at fault, or the limit that was passed; else empty
 */
public record Flaw(ClientField field, Kind kind, int line, String value) {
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
    HTTPS_ONLY,
    NEEDS_REGION
  }

  public static Flaw of(ClientField field, Kind kind) {
    return new Flaw(field, kind, 0, "");
  }
}
