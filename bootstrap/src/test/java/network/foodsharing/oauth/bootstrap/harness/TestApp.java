package network.foodsharing.oauth.bootstrap.harness;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.LogoutTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import com.nimbusds.openid.connect.sdk.validators.LogoutTokenValidator;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.ClientOption;
import network.foodsharing.oauth.domain.client.ClientSecret;
import network.foodsharing.oauth.domain.client.ClientSettings;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.client.LogoutUris;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.client.Revision;
import network.foodsharing.oauth.domain.region.RegionPolicy;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.RandomHex;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.client.MariaDbRegistrations;

/** An app whose requests a test can bend. A null secret means a public client. */
public record TestApp(TestServer server, String id, String secret, String redirectUri) {
  public static final String CALLBACK = "https://app.example.org/callback";
  public static final CodeVerifier VERIFIER = new CodeVerifier();

  public static TestApp confidential(TestServer server) {
    return new TestApp(server, "app-" + RandomHex.ofBytes(4), Secret.random().value(), CALLBACK)
        .register();
  }

  public static TestApp withoutSecret(TestServer server, String redirectUri) {
    return new TestApp(server, "app-" + RandomHex.ofBytes(4), null, redirectUri).register();
  }

  public TestApp register() {
    ClientSettings settings =
        new ClientSettings(
            "Test app",
            true,
            List.of(new RedirectUri(redirectUri)),
            Scopes.ALL,
            Set.of(GrantType.values()),
            RegionPolicy.EVERYONE,
            ClientOption.DEFAULTS,
            LogoutUris.NONE);
    Client client =
        new Client(
            new ClientId(id),
            Optional.ofNullable(secret).map(Secret::new).map(ClientSecret::of),
            settings,
            Revision.first(Optional.empty(), server.clock.instant()));
    new MariaDbRegistrations(server.database()).add(client, HistoryEntry.ofCreating(client));
    return this;
  }

  public TestApp listeningAt(AppServer site) {
    new AdminApi(server)
        .patch(id, "'backchannel_logout_uri': '" + site.url("/logout") + "'")
        .isOk();
    return this;
  }

  /** Waits for the site's logout token with this number, and has Nimbus validate it. */
  public LogoutTokenClaimsSet logoutToken(AppServer site, int number) {
    AppServer.Received call = site.await("/logout", number);
    assertThat(call.method()).isEqualTo("POST");
    assertThat(call.parameters()).containsOnlyKeys("logout_token");
    return Unchecked.get(
        () ->
            new LogoutTokenValidator(
                    server.metadata().getIssuer(),
                    new ClientID(id),
                    JWSAlgorithm.RS256,
                    server.metadata().getJWKSetURI().toURL())
                .validate(SignedJWT.parse(call.get("logout_token"))));
  }

  public Reply introspect(String token) {
    return call("/oauth/introspect", Map.of("token", token));
  }

  public Reply revoke(String token) {
    return call("/oauth/revoke", Map.of("token", token));
  }

  public TestApp set(String column, Object value) {
    server.sql("UPDATE oidc_client SET " + column + " = ? WHERE id = ?", value, id);
    return this;
  }

  public Map<String, String> request(String... changes) {
    String challenge =
        com.nimbusds.oauth2.sdk.pkce.CodeChallenge.compute(CodeChallengeMethod.S256, VERIFIER)
            .getValue();
    return Http.with(
        Map.of(
            "response_type",
            "code",
            "client_id",
            id,
            "redirect_uri",
            redirectUri,
            "scope",
            "openid profile email",
            "state",
            "the-state",
            "nonce",
            "the-nonce",
            "code_challenge",
            challenge,
            "code_challenge_method",
            "S256"),
        changes);
  }

  public String authorizeUrl(String... changes) {
    return server.url("/oauth/authorize?" + Http.encode(request(changes)));
  }

  public String code(Agent browser, TestMember member, String... changes) {
    return requireNonNull(
        browser.walk(authorizeUrl(changes), member.email()).returned("code"), "no code");
  }

  public Reply signIn(Agent browser, TestMember member, String... changes) {
    return exchange(code(browser, member, changes)).isOk();
  }

  public Reply exchange(String code, String... changes) {
    return call(
        "/oauth/token",
        Http.with(
            Map.of(
                "grant_type",
                "authorization_code",
                "code",
                code,
                "redirect_uri",
                redirectUri,
                "code_verifier",
                VERIFIER.getValue()),
            changes));
  }

  public Reply refresh(Reply tokens, String... changes) {
    return call(
        "/oauth/token",
        Http.with(
            Map.of("grant_type", "refresh_token", "refresh_token", tokens.json("refresh_token")),
            changes));
  }

  public Reply call(String route, Map<String, String> form) {
    Map<String, String> all = Http.with(Map.of("client_id", id), "client_secret", secret);
    all.putAll(form);
    return Http.post(server.url(route), all);
  }

  public Reply userinfo(Reply tokens) {
    return Http.get(
        server.url("/oauth/userinfo"), "Authorization", "Bearer " + tokens.json("access_token"));
  }

  /** Validated by Nimbus against JWKS, with room for a clock that a test has moved. */
  public IDTokenClaimsSet idToken(Reply tokens) {
    return Unchecked.get(
        () -> {
          IDTokenValidator validator =
              new IDTokenValidator(
                  server.metadata().getIssuer(),
                  new ClientID(id),
                  JWSAlgorithm.RS256,
                  URI.create(server.url("/.well-known/jwks.json")).toURL());
          validator.setMaxClockSkew((int) Duration.ofDays(100).toSeconds());
          return validator.validate(SignedJWT.parse(tokens.json("id_token")), (Nonce) null);
        });
  }

  public static JWTClaimsSet claimsOf(String jwt) {
    return Unchecked.get(() -> SignedJWT.parse(jwt).getJWTClaimsSet());
  }
}
