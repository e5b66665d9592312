package network.foodsharing.oauth.application.authorize;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.application.authorize.AuthorizationError.Reason;
import network.foodsharing.oauth.application.port.RequestFormats;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.domain.client.Client;

/** Joins a {@code request} object with the parameters beside it (OIDC Core §6.3). */
record RequestObjects(RequestFormats formats, SignedRequests signed) {
  private static final Set<String> WAY_BACK = Set.of("redirect_uri", "response_mode", "state");

  /** With an error, the parameters say only where to send it. */
  record Joined(Parameters parameters, Optional<AuthorizationError> error) {}

  Joined join(Client client, Parameters outer) {
    Optional<String> text = outer.get("request");
    if (text.isEmpty()) {
      return new Joined(outer, Optional.empty());
    }
    String id = outer.get("client_id").orElse("");
    return formats
        .readRequestObject(text.get())
        .filter(members -> members.getOrDefault("client_id", id).equals(id))
        .map(members -> accepted(outer, members))
        .or(() -> signed.read(text.get(), client, id).map(reading -> join(outer, reading, id)))
        .orElseGet(() -> refused(outer, ""));
  }

  private Joined join(Parameters outer, SignedRequests.Reading reading, String id) {
    if (reading.fault().isPresent()) {
      return refused(withWayBack(outer, reading.members()), reading.fault().get());
    }
    return accepted(
        reading.isWhole() ? new Parameters(Map.of("client_id", List.of(id))) : outer,
        reading.members());
  }

  /** What a query repeats, an object holds as an array (RFC 8707 §2.1). */
  private Joined accepted(Parameters outer, Map<String, String> members) {
    Parameters joined = outer.overriddenBy(members);
    return new Joined(
        Optional.ofNullable(members.get("resource"))
            .flatMap(formats::readStrings)
            .map(all -> joined.with("resource", all))
            .orElse(joined),
        Optional.empty());
  }

  /** The app may have put its address or state nowhere else. It is matched like any other. */
  private static Parameters withWayBack(Parameters outer, Map<String, String> unchecked) {
    Map<String, String> wayBack = new HashMap<>(unchecked);
    wayBack.keySet().retainAll(WAY_BACK);
    if (outer.has("redirect_uri")) {
      wayBack.keySet().removeIf(outer::has);
    }
    return outer.overriddenBy(wayBack);
  }

  private static Joined refused(Parameters parameters, String fault) {
    return new Joined(parameters, Optional.of(Reason.UNUSABLE_REQUEST_OBJECT.error().about(fault)));
  }
}
