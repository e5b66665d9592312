package network.foodsharing.oauth.application.port;

import java.util.Optional;

/** The wire format of access tokens. */
public interface AccessTokens {
  String sign(AccessToken token);

  /** Nothing unless the text is an unexpired access token of ours. */
  Optional<AccessToken> verify(String text);
}
