package network.foodsharing.oauth.application.token;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import network.foodsharing.oauth.application.access.AccessCheck;
import network.foodsharing.oauth.application.fake.FakeKeys;
import network.foodsharing.oauth.application.fake.FakeSeal;
import network.foodsharing.oauth.application.fake.OnFakes;
import network.foodsharing.oauth.domain.claim.Disclosure;
import network.foodsharing.oauth.domain.claim.Pictures;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.grant.AuthorizationCode;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.GrantRefusal;
import network.foodsharing.oauth.domain.grant.RefreshToken;
import network.foodsharing.oauth.domain.legacy.LegacyToken;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;

/** Wires the use cases of the token endpoints. */
abstract class OnTokens extends OnFakes {
  static final TokenResult INVALID = new TokenResult.Refused(GrantRefusal.INVALID_REFRESH_TOKEN);

  final FakeKeys keys = new FakeKeys();
  final FakeSeal<RefreshToken> refreshTokens = new FakeSeal<>();
  final FakeSeal<LegacyToken> phpTokens = new FakeSeal<>();
  final AccessCheck access = new AccessCheck(admission, members, end, log);
  final Disclosure disclosure = new Disclosure(new Pictures("https://example.org", "/"));
  final TokenMint mint = new TokenMint(tokens, tokens, refreshTokens, disclosure, LIFETIMES);
  final Settlement settlement =
      new Settlement(grants, access, end, mint, keys.ring("key", clock), clock);
  final LegacyTrade legacy =
      new LegacyTrade(text -> phpTokens.open(text.value()), php, php, members, clock);
  final RevokeToken revoke = new RevokeToken(tokens, refreshTokens, legacy, grants, end);

  TokenResult exchange(Client client, AuthorizationCode code) {
    return new ExchangeCode(settlement, LIFETIMES)
        .handle(client, new Secret(code.text()), CALLBACK, Optional.empty());
  }

  TokenResult.Issued signIn(Client client) {
    return (TokenResult.Issued) exchange(client, code(client, signedIn(max)));
  }

  TokenResult refresh(Client client, Secret token, String... scope) {
    return new RefreshTokens(refreshTokens, legacy, settlement, LIFETIMES)
        .handle(client, client.id(), token, Arrays.stream(scope).findFirst().map(Scopes::parse));
  }

  static Secret refreshTokenOf(TokenResult result) {
    return ((TokenResult.Issued) result).refreshToken().orElseThrow();
  }

  long generationOf(TokenResult result) {
    return refreshTokens.open(refreshTokenOf(result).value()).orElseThrow().generation();
  }

  Grant onlyGrant() {
    assertThat(grants.all()).hasSize(1);
    return grants.all().get(0);
  }
}
