package network.foodsharing.oauth.application.authorize;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.fake.FakeSeal;
import network.foodsharing.oauth.application.fake.OnFakes;
import network.foodsharing.oauth.application.port.RequestFormats;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.application.signin.SignedIn;

/** Wires the authorization's use cases. JSON is the adapter's business, so a seal stands in. */
abstract class OnAuthorize extends OnFakes {
  final FakeSeal<AuthorizationRequest> tickets = new FakeSeal<>();
  final FakeSeal<Map<String, String>> objects = new FakeSeal<>();
  final FakeSeal<RequestFormats.ClaimsRequest> claims = new FakeSeal<>();
  final Requests requests =
      new Requests(
          clients,
          tickets,
          new RequestFormats() {
            @Override
            public Optional<Map<String, String>> readRequestObject(String text) {
              return objects.open(text);
            }

            @Override
            public Optional<ClaimsRequest> readClaims(String json) {
              return claims.open(json);
            }
          },
          tokens,
          clock);
  final Gate gate = new Gate(requests, admission, regions, grants, LIFETIMES, log, clock);
  final Authorize authorize = new Authorize(requests, gate, consents);

  /** A sound request with these names and values on top. An ampersand repeats a parameter. */
  static Parameters request(String... changes) {
    Stream<String> sound =
        Stream.of(
            "client_id",
            "app",
            "redirect_uri",
            CALLBACK,
            "response_type",
            "code",
            "scope",
            "openid email",
            "state",
            "s");
    return parameters(Stream.concat(sound, Arrays.stream(changes)).toArray(String[]::new));
  }

  Outcome start(SignedIn visitor, String... changes) {
    return authorize.start(request(changes), Optional.ofNullable(visitor));
  }

  String ticket(String... changes) {
    return ((Outcome.ResumeNeeded) authorize.postpone(request(changes))).ticket().sealed();
  }

  static String errorOf(Outcome outcome) {
    AuthorizationError error = ((Outcome.ReturnError) outcome).error();
    return (error.reason() + " " + error.parameter()).strip();
  }
}
