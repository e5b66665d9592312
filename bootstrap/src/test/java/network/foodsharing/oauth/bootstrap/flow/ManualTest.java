package network.foodsharing.oauth.bootstrap.flow;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.as.AuthorizationServerMetadata;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.AuthenticationResponseParser;
import com.nimbusds.openid.connect.sdk.AuthenticationSuccessResponse;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.AccessTokenValidator;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import org.junit.jupiter.api.Test;

/** The manual's flow, examples and lifetimes, as the Nimbus client library sees them. */
class ManualTest extends OnTheDemo {
  private static final ClientID CLIENT = new ClientID("demo-server");
  private static final URI CALLBACK = URI.create("http://127.0.0.1:9000/callback");

  @Test
  void maxSignsInAndUserinfoGivesTheManualsExamples() throws Exception {
    String minimal = "\"sub\": \"12345\", \"preferred_username\": \"Max12345\"";
    String profile =
        minimal
            + """
        , "name": "Max Mustermann", "given_name": "Max", "family_name": "Mustermann",
        "picture": "%s", "locale": "de-DE", "email": "max@example.org", "email_verified": true
        """
                .formatted(server.url("/images/profile/12345.jpg"));
    String regions =
        profile
            + ", \"region_ids\": [\"741\", \"1566\", \"1567\"], \"region_ambassador\": [\"1567\"]";

    assertThat(userinfo(signInAsMax("openid"))).isEqualTo(json(minimal));
    assertThat(userinfo(signInAsMax("openid profile email"))).isEqualTo(json(profile));
    OIDCTokens tokens = signInAsMax("openid profile email regions");
    assertThat(userinfo(tokens)).isEqualTo(json(regions));

    OIDCTokens refreshed = token(new RefreshTokenGrant(tokens.getRefreshToken()));
    assertThat(refreshed.getRefreshToken()).isNotEqualTo(tokens.getRefreshToken());
    assertThat(userinfo(refreshed)).isEqualTo(json(regions));
    assertThat(refreshed.getIDToken().getJWTClaimsSet().getStringListClaim("region_ambassador"))
        .containsExactly("1567");
  }

  @Test
  void bothDiscoveryDocumentsAgreeAndIgnoreTheRequestsHeaders() throws Exception {
    assertThat(
            AuthorizationServerMetadata.resolve(new Issuer(server.url(""))).getTokenEndpointURI())
        .hasToString(server.url("/oauth/token"));
    assertThat(
            Http.get(
                    server.url("/.well-known/oauth-authorization-server"),
                    "X-Forwarded-Host",
                    "evil.example")
                .json())
        .isEqualTo(Http.get(server.url("/.well-known/openid-configuration")).json());
  }

  @Test
  void anAccessTokenIsAJwtForOneHourWithNothingAboutTheMember() throws Exception {
    Reply tokens = signIn("scope", "openid regions");
    SignedJWT jwt = SignedJWT.parse(tokens.json("access_token"));
    RSAKey key =
        JWKSet.load(server.metadata().getJWKSetURI().toURL())
            .getKeyByKeyId(jwt.getHeader().getKeyID())
            .toRSAKey();
    JWTClaimsSet claims = jwt.getJWTClaimsSet();

    assertThat(jwt.verify(new RSASSAVerifier(key))).isTrue();
    assertThat(key.isPrivate()).isFalse();
    assertThat(key.size()).isEqualTo(4096);
    assertThat(key.getKeyID()).isEqualTo(key.computeThumbprint().toString());
    assertThat(jwt.getHeader().getType()).hasToString("at+jwt");
    assertThat(jwt.getPayload().toJSONObject())
        .containsOnlyKeys(
            "iss", "sub", "aud", "client_id", "grant_id", "jti", "iat", "exp", "scope", "scopes")
        .containsEntry("aud", app.id())
        .containsEntry("scope", "openid regions")
        .containsEntry("scopes", List.of("openid", "regions"));
    assertThat(
            Duration.between(
                claims.getIssueTime().toInstant(), claims.getExpirationTime().toInstant()))
        .hasHours(1);
    assertThat(tokens.json("expires_in")).isEqualTo("3600");
    assertThat(tokens.header("Cache-Control")).isEqualTo("no-store");

    pass(Duration.ofMinutes(59));
    app.userinfo(tokens).isOk();
    pass(Duration.ofMinutes(1));
    app.userinfo(tokens).isError(401, "invalid_token");
  }

  @Test
  void aCodeLastsTenMinutes() {
    String first = app.code(browser, member);
    String second = app.code(browser, member);
    pass(Duration.ofMinutes(9));
    app.exchange(first).isOk();
    pass(Duration.ofMinutes(1));
    assertThat(app.exchange(second).isError(400, "invalid_grant").json("error_description"))
        .isEqualTo("Invalid or expired code");
  }

  @Test
  void aRefreshTokenIsEncryptedAndLastsOneMonthFromEachRefresh() throws Exception {
    Reply tokens = signIn();
    assertThat(
            com.nimbusds.jose.JWEObject.parse(tokens.json("refresh_token"))
                .getCipherText()
                .decodeToString())
        .doesNotContain("grant");
    for (int month = 0; month < 2; month++) {
      pass(oneMonth().minusMinutes(1));
      tokens = app.refresh(tokens).isOk();
    }
    pass(oneMonth());
    app.refresh(tokens).isError(400, "invalid_grant");
  }

  private Duration oneMonth() {
    OffsetDateTime now = OffsetDateTime.now(server.clock);
    return Duration.between(now, now.plusMonths(1));
  }

  private OIDCTokens signInAsMax(String scope) throws Exception {
    OIDCProviderMetadata provider = OIDCProviderMetadata.resolve(new Issuer(server.url("")));
    CodeVerifier verifier = new CodeVerifier();
    AuthenticationRequest request =
        new AuthenticationRequest.Builder(ResponseType.CODE, Scope.parse(scope), CLIENT, CALLBACK)
            .endpointURI(provider.getAuthorizationEndpointURI())
            .state(new State())
            .nonce(new Nonce())
            .codeChallenge(verifier, CodeChallengeMethod.S256)
            .build();

    Reply back = browser.walk(request.toURI().toString(), "max@example.org");
    AuthenticationSuccessResponse response =
        AuthenticationResponseParser.parse(URI.create(back.header("Location"))).toSuccessResponse();
    assertThat(response.getState()).isEqualTo(request.getState());
    assertThat(response.getIssuer()).isEqualTo(provider.getIssuer());

    OIDCTokens tokens =
        token(new AuthorizationCodeGrant(response.getAuthorizationCode(), CALLBACK, verifier));
    IDTokenClaimsSet claims =
        new IDTokenValidator(
                provider.getIssuer(), CLIENT, JWSAlgorithm.RS256, provider.getJWKSetURI().toURL())
            .validate(tokens.getIDToken(), request.getNonce());
    AccessTokenValidator.validate(
        tokens.getAccessToken(), JWSAlgorithm.RS256, claims.getAccessTokenHash());
    assertThat(claims.getSubject()).hasToString("12345");
    return tokens;
  }

  private OIDCTokens token(AuthorizationGrant grant) throws Exception {
    TokenRequest request =
        new TokenRequest.Builder(
                server.metadata().getTokenEndpointURI(),
                new ClientSecretBasic(CLIENT, new Secret("demo-secret")),
                grant)
            .build();
    return ((OIDCTokenResponse) OIDCTokenResponseParser.parse(request.toHTTPRequest().send()))
        .getOIDCTokens();
  }

  private JsonNode userinfo(OIDCTokens tokens) throws Exception {
    UserInfoRequest request =
        new UserInfoRequest(
            server.metadata().getUserInfoEndpointURI(), tokens.getBearerAccessToken());
    return new ObjectMapper()
        .readTree(
            UserInfoResponse.parse(request.toHTTPRequest().send())
                .toSuccessResponse()
                .getUserInfo()
                .toJSONString());
  }

  private static JsonNode json(String members) throws IOException {
    return new ObjectMapper().readTree("{" + members + "}");
  }
}
