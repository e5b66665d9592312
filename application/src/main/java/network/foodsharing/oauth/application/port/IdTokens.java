package network.foodsharing.oauth.application.port;

import java.util.Optional;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.session.SessionId;

/** The wire format of ID tokens. */
public interface IdTokens {
  /** Whom an ID token that comes back as a hint was about, and for. */
  record Hint(MemberId member, SessionId session, ClientId client) {}

  String sign(IdToken token, String accessToken);

  /** Nothing unless the text is an ID token of ours. It may have expired. */
  Optional<Hint> readHint(String text);
}
