package network.foodsharing.oauth.bootstrap.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import org.junit.jupiter.api.Test;

/** What the Config plan, and the discovery modules of the logout plans, demand. */
class ConfigPlanTest {
  private final TestServer server = TestServer.demo();
  private final Reply document = Http.get(server.url("/.well-known/openid-configuration")).isOk();

  @Test
  void everyFieldIsARegisteredOne() {
    assertThat(document.header("Content-Type")).isEqualTo("application/json");
    assertThat(OIDCProviderMetadata.getRegisteredParameterNames())
        .containsAll(document.json().propertyStream().map(Map.Entry::getKey).toList());
  }

  @Test
  void itAdvertisesWhatThePlansNeed() {
    OIDCProviderMetadata metadata = server.metadata();
    assertThat(metadata.getIssuer()).hasToString(server.url(""));
    assertThat(
            List.of(
                metadata.getResponseTypes(),
                metadata.getResponseModes(),
                metadata.getSubjectTypes(),
                metadata.getIDTokenJWSAlgs(),
                metadata.getGrantTypes(),
                metadata.getCodeChallengeMethods(),
                metadata.getTokenEndpointAuthMethods(),
                metadata.getUILocales(),
                metadata.getScopes()))
        .hasToString(
            "[[code], [query, form_post, fragment], [public], [RS256, ES256], [authorization_code, refresh_token, client_credentials, urn:ietf:params:oauth:grant-type:device_code], [S256], [client_secret_basic, client_secret_post, none, private_key_jwt], [de, en], openid profile email regions groups]");
    assertThat(
            List.of(
                metadata.supportsBackChannelLogout(),
                metadata.supportsBackChannelLogoutSession(),
                metadata.supportsClaimsParam(),
                metadata.supportsRequestParam()))
        .containsOnly(true);
    assertThat(metadata.supportsRequestURIParam()).isFalse();
    assertThat(metadata.getClaims()).contains("sub", "name", "email", "region_ids");
  }

  @Test
  void everyEndpointLiesUnderTheIssuerAndAnswers() {
    List<String> endpoints =
        document
            .json()
            .propertyStream()
            .filter(field -> field.getKey().endsWith("_endpoint"))
            .map(field -> field.getValue().asText())
            .toList();
    assertThat(endpoints)
        .hasSize(8)
        .allSatisfy(
            url -> {
              assertThat(url).startsWith(server.url("/oauth/"));
              assertThat(Http.post(url, Map.of()).status()).isIn(303, 400, 401);
            });
  }

  @Test
  void theKeysArePublicAndEachHasItsOwnId() throws Exception {
    List<JWK> keys = JWKSet.load(server.metadata().getJWKSetURI().toURL()).getKeys();
    assertThat(keys)
        .isNotEmpty()
        .noneMatch(JWK::isPrivate)
        .extracting(JWK::getKeyID)
        .doesNotContainNull()
        .doesNotHaveDuplicates();
  }
}
