package network.foodsharing.oauth.application.authorize;

import java.util.Map;
import java.util.function.Predicate;
import network.foodsharing.oauth.application.port.IdTokens;
import network.foodsharing.oauth.application.port.RequestFormats;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.keypair.KeyPairSettings;

/** Makes a sound request of one that the PHP server accepted. Only for a lenient client. */
record PhpHabits(RequestFormats formats, IdTokens idTokens) {
  /** The PHP server had no limit of its own, but its web server had this one for the whole URL. */
  private static final int MAX_STATE = 8192;

  /** What that server ignored still counts here if we can read it, and is dropped otherwise. */
  Parameters mend(Client client, Parameters sent) {
    Parameters read = sent.asPhpReadThem();
    Map<String, Predicate<String>> usable =
        Map.of(
            "response_mode", text -> ResponseMode.named(text).isPresent(),
            "prompt", text -> !Prompt.contradict(Prompt.parse(text)),
            "max_age", text -> RequestParser.seconds(text).isPresent(),
            "id_token_hint", text -> idTokens.readHint(text).isPresent(),
            "claims", text -> formats.readClaims(text).isPresent(),
            "request",
                text ->
                    formats.readRequestObject(text).isPresent()
                        || !client.get(KeyPairSettings.JWKS).isEmpty(),
            "request_uri", text -> false,
            "code_challenge_method", text -> read.has("code_challenge"));
    return read.without(
        usable.entrySet().stream()
            .filter(check -> read.get(check.getKey()).filter(check.getValue()).isEmpty())
            .map(Map.Entry::getKey)
            .toList());
  }

  /** In characters. Only ASCII may be longer, so that no answer outgrows the limit on headers. */
  static int stateLimit(Client client, Parameters parameters) {
    return client.isLenient() && parameters.get("state").orElse("").matches("[ -~]*")
        ? MAX_STATE
        : Parameters.MAX_STATE;
  }
}
