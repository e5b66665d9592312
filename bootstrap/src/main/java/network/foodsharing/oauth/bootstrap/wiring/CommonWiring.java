package network.foodsharing.oauth.bootstrap.wiring;

import java.time.Clock;
import java.util.Optional;
import network.foodsharing.oauth.application.access.AccessCheck;
import network.foodsharing.oauth.application.access.EndGrants;
import network.foodsharing.oauth.application.access.FinishEndings;
import network.foodsharing.oauth.application.access.ReviewHolds;
import network.foodsharing.oauth.application.access.SignOutEverywhere;
import network.foodsharing.oauth.application.account.NameOwnLogins;
import network.foodsharing.oauth.application.admin.RecognizeAdmin;
import network.foodsharing.oauth.application.failure.CollectFailures;
import network.foodsharing.oauth.application.port.AccessTokens;
import network.foodsharing.oauth.application.port.IdTokens;
import network.foodsharing.oauth.application.port.LegacyTokens;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.application.signin.RecognizeLogin;
import network.foodsharing.oauth.application.signin.TakeOverLogin;
import network.foodsharing.oauth.application.singleuse.KeepWaiting;
import network.foodsharing.oauth.application.token.LegacyTrade;
import network.foodsharing.oauth.application.token.Settlement;
import network.foodsharing.oauth.application.token.TokenMint;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.bootstrap.jobs.Interruptible;
import network.foodsharing.oauth.bootstrap.log.BrakeLogLines;
import network.foodsharing.oauth.bootstrap.startup.KeyMaterial;
import network.foodsharing.oauth.domain.admission.Admission;
import network.foodsharing.oauth.domain.brake.Holds;
import network.foodsharing.oauth.domain.claim.Disclosure;
import network.foodsharing.oauth.domain.grant.RefreshToken;
import network.foodsharing.oauth.domain.registration.ClientEndings;
import network.foodsharing.oauth.persistence.keyfile.EncryptionKey;
import network.foodsharing.oauth.rest.http.CallerAddresses;
import network.foodsharing.oauth.rest.jose.JwtAccessTokens;
import network.foodsharing.oauth.rest.jose.JwtIdTokens;
import network.foodsharing.oauth.rest.jose.Seals;
import network.foodsharing.oauth.rest.platform.HttpPlatformLogin;
import network.foodsharing.oauth.web.security.ClientAddresses;
import network.foodsharing.oauth.web.security.Cookies;
import network.foodsharing.oauth.web.security.Visitors;

/** What the use cases behind pages, JSON endpoints and background jobs are all made of. */
record CommonWiring(
    Settings settings,
    Clock clock,
    SecurityLog log,
    CollectFailures failures,
    Repositories store,
    BrakeWiring brake,
    KeyWiring keys,
    EncryptionKey encryption,
    LegacyTokens legacyTokens,
    Optional<TakeOverLogin> takeOver) {
  static CommonWiring of(
      Settings settings, Clock clock, SecurityLog log, Repositories store, KeyMaterial keys) {

    BrakeWiring brake = BrakeWiring.of(settings.brake(), store, clock);
    Optional<TakeOverLogin> takeOver =
        settings
            .platformLogin()
            .map(
                url ->
                    new TakeOverLogin(
                        new HttpPlatformLogin(url.toString()),
                        store.platformCookies(),
                        store.logins(),
                        brake.members(),
                        settings.loginLifetime(),
                        clock));
    return new CommonWiring(
        settings,
        clock,
        log,
        new CollectFailures(store.failures(), clock),
        store,
        brake,
        KeyWiring.of(settings, keys, store, clock),
        keys.encryption(),
        keys.legacyTokens(),
        takeOver);
  }

  Issuer issuer() {
    return settings.issuer();
  }

  Admission admission() {
    return new Admission(store.regions());
  }

  EndGrants endGrants() {
    return new EndGrants(store.grants(), store.clients(), log, clock);
  }

  AccessCheck accessCheck() {
    return new AccessCheck(
        admission(), store.members(), endGrants(), log, Optional.of(brake.calls()));
  }

  Disclosure disclosure() {
    return new Disclosure(settings.pictures());
  }

  Settlement settlement() {
    TokenMint mint =
        new TokenMint(
            accessTokens(), idTokens(), refreshTokens(), disclosure(), settings.lifetimes());
    return new Settlement(
        store.grants(),
        store.grantsWithMembers(),
        accessCheck(),
        endGrants(),
        mint,
        keys.all(),
        clock);
  }

  LegacyTrade legacyTrade() {
    return new LegacyTrade(legacyTokens, store.legacy(), store.handover(), brake.members(), clock);
  }

  ReviewHolds reviewHolds() {
    return new ReviewHolds(
        Interruptible.port(Holds.class, store.holds()),
        store.clients(),
        store.clientGrants(),
        brake.review(),
        endGrants(),
        new BrakeLogLines());
  }

  FinishEndings finishEndings() {
    return new FinishEndings(
        Interruptible.port(ClientEndings.class, store.clientEndings()),
        store.clientGrants(),
        endGrants());
  }

  SignOutEverywhere signOutEverywhere() {
    return new SignOutEverywhere(
        store.logins(), store.platformCookies(), store.handover(), endGrants(), log);
  }

  Visitors visitors() {
    return new Visitors(
        new Cookies(issuer()),
        new RecognizeLogin(store.loginsWithMembers(), brake.members(), takeOver, clock));
  }

  KeepWaiting keepWaiting() {
    return new KeepWaiting(store.singleUses(), log, failures);
  }

  CallerAddresses callerAddresses() {
    return new ClientAddresses(settings.trustedProxies())::of;
  }

  NameOwnLogins ownLogins() {
    return new NameOwnLogins(store.clients(), store.consents(), store.grants());
  }

  RecognizeAdmin admins() {
    return new RecognizeAdmin(settings.admins().policy(), settings.admins().token(), log);
  }

  AccessTokens accessTokens() {
    return new JwtAccessTokens(keys.tokens());
  }

  IdTokens idTokens() {
    return new JwtIdTokens(keys.tokens());
  }

  Seal<RefreshToken> refreshTokens() {
    return Seals.forRefreshTokens(encryption.bytes());
  }
}
