package network.foodsharing.oauth.application.authorize;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.authorize.AuthorizationError.Reason;
import network.foodsharing.oauth.application.authorize.Outcome.ShowError;
import network.foodsharing.oauth.application.port.FailureReports;
import network.foodsharing.oauth.application.port.IdTokens;
import network.foodsharing.oauth.application.port.RequestFormats;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.client.MatchedUri;

/**
 * Lets requests in, fresh or sealed. Either way the client and its redirect URI are checked first,
 * as they are now: a ticket grants nothing.
 */
public final class Requests {
  private final Clients clients;
  private final Seal<AuthorizationRequest> seal;
  private final RequestFormats formats;
  private final IdTokens idTokens;
  private final Clock clock;
  private final RequestFailures failures;
  private final AuthorizationExtension extensions;

  /** Without extensions, and without reporting failures. */
  public Requests(
      Clients clients,
      Seal<AuthorizationRequest> seal,
      RequestFormats formats,
      IdTokens idTokens,
      Clock clock) {
    this(clients, seal, formats, idTokens, clock, FailureReports.NONE, AuthorizationExtension.NONE);
  }

  public Requests(
      Clients clients,
      Seal<AuthorizationRequest> seal,
      RequestFormats formats,
      IdTokens idTokens,
      Clock clock,
      FailureReports failures,
      AuthorizationExtension extensions) {
    this.extensions = extensions;
    this.failures = new RequestFailures(failures);
    this.clients = clients;
    this.seal = seal;
    this.formats = formats;
    this.idTokens = idTokens;
    this.clock = clock;
  }

  CheckedRequest read(Parameters sent) {
    return read(sent, Optional.empty());
  }

  /** {@code named} is the request's client, if the caller has just read it. */
  CheckedRequest read(Parameters sent, Optional<Client> named) {
    Client client =
        active(named.or(() -> idIn(sent).flatMap(clients::named)).or(() -> lenientClientIn(sent)));
    Parameters outer = client.isLenient() ? new PhpHabits(formats, idTokens).mend(sent) : sent;
    Optional<Map<String, String>> inner =
        outer
            .get("request")
            .flatMap(formats::readRequestObject)
            .filter(
                members ->
                    !members.containsKey("client_id")
                        || outer.all("client_id").contains(members.get("client_id")));
    Parameters parameters = inner.map(outer::overriddenBy).orElse(outer);

    try {
      RequestParser parser =
          new RequestParser(
              parameters,
              match(client, parameters.all("redirect_uri")),
              PhpHabits.stateLimit(client, parameters));
      if (outer.get("request").isPresent() && inner.isEmpty()) {
        throw new Rejection(parser.address(), Reason.UNUSABLE_REQUEST_OBJECT.error());
      }
      return new CheckedRequest(
          parser.parse(client, formats, idTokens, extensions, clock.instant()),
          client,
          parser.address());
    } catch (Rejection rejection) {
      failures.report(client, parameters, rejection.outcome());
      throw rejection;
    }
  }

  /** The PHP server read the query of a POST, and not its form. */
  Parameters ofPost(Parameters form, Parameters query) {
    return !form.has("client_id") && lenientClientIn(query).isPresent() ? query : form;
  }

  CheckedRequest reopen(String sealed) {
    AuthorizationRequest request =
        seal.open(sealed)
            .filter(opened -> !opened.isExpired(clock.instant()))
            .orElseThrow(() -> new Rejection(ShowError.EXPIRED_REQUEST));
    Client client = active(clients.named(request.client()));
    MatchedUri uri = match(client, request.terms().namedRedirectUri().stream().toList());
    return new CheckedRequest(
        request, client, new ReturnAddress(uri, request.mode(), request.state()));
  }

  /** The client that a request is about, whether or not the request can go on. */
  Optional<Client> clientOf(Optional<String> sealed, Optional<String> clientId) {
    return sealed
        .flatMap(seal::open)
        .map(AuthorizationRequest::client)
        .or(() -> clientId.flatMap(ClientId::parse))
        .flatMap(clients::named);
  }

  Ticket ticket(AuthorizationRequest request) {
    return new Ticket(seal.seal(request), request.uiLocales());
  }

  private Optional<Client> lenientClientIn(Parameters sent) {
    return idIn(sent.asPhpReadThem()).flatMap(clients::named).filter(Client::isLenient);
  }

  static Optional<ClientId> idIn(Parameters parameters) {
    return parameters.get("client_id").flatMap(ClientId::parse);
  }

  private static Client active(Optional<Client> found) {
    Client client = found.orElseThrow(() -> new Rejection(ShowError.UNKNOWN_CLIENT));
    if (!client.isActive()) {
      throw new Rejection(ShowError.INACTIVE_CLIENT);
    }
    return client;
  }

  private static MatchedUri match(Client client, List<String> uris) {
    Optional<MatchedUri> matched =
        switch (uris.size()) {
          case 0 -> client.impliedRedirect();
          case 1 -> client.matchRedirect(uris.get(0));
          default -> Optional.empty();
        };
    return matched.orElseThrow(() -> new Rejection(ShowError.INVALID_REDIRECT_URI));
  }
}
