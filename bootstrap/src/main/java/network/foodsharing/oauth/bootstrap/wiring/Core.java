package network.foodsharing.oauth.bootstrap.wiring;

import java.time.Clock;
import network.foodsharing.oauth.application.access.AccessCheck;
import network.foodsharing.oauth.application.keys.KeyRing;
import network.foodsharing.oauth.application.port.AccessTokens;
import network.foodsharing.oauth.application.port.IdTokens;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.application.signin.RecognizeLogin;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.bootstrap.startup.KeyMaterial;
import network.foodsharing.oauth.domain.admission.Admission;
import network.foodsharing.oauth.domain.grant.RefreshToken;
import network.foodsharing.oauth.persistence.keyfile.EncryptionKey;
import network.foodsharing.oauth.rest.jose.JwtAccessTokens;
import network.foodsharing.oauth.rest.jose.JwtIdTokens;
import network.foodsharing.oauth.rest.jose.Seals;
import network.foodsharing.oauth.rest.jose.SignedTokens;

/** What the use cases behind both the pages and the JSON endpoints are made of. */
record Core(
    Settings settings,
    Clock clock,
    Repositories store,
    KeyRing keyRing,
    SignedTokens tokens,
    EncryptionKey encryption) {
  static Core of(Settings settings, Clock clock, Repositories store, KeyMaterial keys) {
    KeyRing ring =
        KeyRing.open(keys.signer().keyId(), keys.signer().publicKey(), store.keys(), clock);
    return new Core(
        settings,
        clock,
        store,
        ring,
        new SignedTokens(settings.issuer(), keys.signer(), ring, clock),
        keys.encryption());
  }

  Issuer issuer() {
    return settings.issuer();
  }

  Admission admission() {
    return new Admission(store.regions());
  }

  AccessCheck accessCheck() {
    return new AccessCheck(admission(), store.members(), store.grants());
  }

  RecognizeLogin recognizeLogin() {
    return new RecognizeLogin(store.logins(), store.members(), clock);
  }

  AccessTokens accessTokens() {
    return new JwtAccessTokens(tokens);
  }

  IdTokens idTokens() {
    return new JwtIdTokens(tokens);
  }

  Seal<RefreshToken> refreshTokens() {
    return Seals.forRefreshTokens(encryption.bytes());
  }
}
