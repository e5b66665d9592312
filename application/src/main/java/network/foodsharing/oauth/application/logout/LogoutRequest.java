package network.foodsharing.oauth.application.logout;

import java.util.Optional;
import network.foodsharing.oauth.application.port.IdTokens;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.session.Login;

/**
 * A request to log out. It travels sealed while the member is asked.
 *
 * @param hint present only if it is an ID token of ours
 * @param client the app that asks, unless its hint was bad or contradicts its id
 */
public record LogoutRequest(
    Optional<IdTokens.Hint> hint,
    Optional<ClientId> client,
    Optional<String> uri,
    Optional<String> state,
    Optional<String> uiLocales) {
  static final LogoutRequest PLAIN =
      new LogoutRequest(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  static LogoutRequest read(Parameters parameters, IdTokens idTokens) {
    Optional<ClientId> named = parameters.get("client_id").flatMap(ClientId::parse);
    Optional<IdTokens.Hint> hint =
        parameters
            .get("id_token_hint")
            .flatMap(idTokens::readHint)
            .filter(
                token -> !parameters.has("client_id") || named.equals(Optional.of(token.client())));
    Optional<ClientId> client =
        parameters.has("id_token_hint") ? hint.map(IdTokens.Hint::client) : named;
    // A URI that is repeated or too long is kept as one that matches nothing.
    Optional<String> uri =
        parameters.has("post_logout_redirect_uri")
            ? Optional.of(
                parameters.upTo(RedirectUri.MAX_LENGTH, "post_logout_redirect_uri").orElse(""))
            : Optional.empty();
    return new LogoutRequest(
        hint,
        client,
        uri,
        parameters.upTo(Parameters.MAX_STATE, "state"),
        parameters.upTo(Parameters.MAX_HINT, "ui_locales"));
  }

  boolean hintsAt(Login login) {
    return hint.filter(token -> token.session().equals(login.id())).isPresent();
  }
}
