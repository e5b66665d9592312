package network.foodsharing.oauth.application.port;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the two parameters of an authorization request that hold JSON. */
public interface RequestFormats {
  /** The {@code claims} parameter: the names asked for, and the {@code sub} that is insisted on. */
  record ClaimsRequest(Set<String> names, Optional<String> subject) {}

  /** The members of an unsigned request object; nothing if it is signed or malformed. */
  Optional<Map<String, String>> readRequestObject(String text);

  /** Nothing if it is malformed. */
  Optional<ClaimsRequest> readClaims(String json);

  /** The strings of a request object's member; nothing if it is no array. */
  default Optional<List<String>> readStrings(String member) {
    return Optional.empty();
  }
}
