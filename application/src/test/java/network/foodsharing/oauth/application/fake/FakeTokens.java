package network.foodsharing.oauth.application.fake;

import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.port.AccessToken;
import network.foodsharing.oauth.application.port.AccessTokens;
import network.foodsharing.oauth.application.port.IdToken;
import network.foodsharing.oauth.application.port.IdTokens;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.session.Login;

/** Access and ID tokens that a test can look into. */
public final class FakeTokens implements AccessTokens, IdTokens {
  public final FakeSeal<AccessToken> access = new FakeSeal<>();
  public final FakeSeal<IdToken> id = new FakeSeal<>();

  private final Clock clock;

  public FakeTokens(Clock clock) {
    this.clock = clock;
  }

  public String hintAt(Login login, Client client) {
    Instant now = clock.instant();
    return id.seal(
        new IdToken(
            client.id(),
            login.authentication(),
            Optional.empty(),
            Optional.empty(),
            Map.of(),
            now,
            now));
  }

  @Override
  public String sign(AccessToken token) {
    return access.seal(token);
  }

  @Override
  public Optional<AccessToken> verify(String text) {
    return access.open(text).filter(token -> clock.instant().isBefore(token.expiresAt()));
  }

  @Override
  public Optional<GrantId> grantOf(String text) {
    return access.open(text).map(AccessToken::grant);
  }

  @Override
  public String sign(IdToken token, String accessToken) {
    return id.seal(token);
  }

  @Override
  public Optional<Hint> readHint(String text) {
    return id.open(text)
        .map(
            token ->
                new Hint(
                    token.authentication().member(),
                    token.authentication().session(),
                    token.client()));
  }
}
