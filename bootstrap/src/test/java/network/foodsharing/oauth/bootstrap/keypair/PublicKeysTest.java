package network.foodsharing.oauth.bootstrap.keypair;

import static network.foodsharing.oauth.bootstrap.harness.AppKeys.EC;
import static network.foodsharing.oauth.bootstrap.harness.AppKeys.RSA;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.OctetSequenceKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.AppKeys;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import org.junit.jupiter.api.Test;

class PublicKeysTest extends OnTheDemo {
  private final AdminApi admin = new AdminApi(server);

  @Test
  void theApiGivesASetBackAsItCameAndTakesItAway() throws Exception {
    ECKey named = AppKeys.newKey("Schlüssel \"1\" \\");
    AppKeys.register(app, RSA, named).isOk();

    assertThat(JWKSet.parse(stored().toString()).getKeys())
        .containsExactly(RSA.toPublicJWK(), named.toPublicJWK());
    authenticate(named).isOk();
    admin.call("PATCH", "/" + app.id(), admin.call("GET", "/" + app.id(), null).body()).isOk();
    admin.patch(app.id(), "'jwks': null").isOk();
    assertThat(stored().isNull()).isTrue();
  }

  @Test
  void aKeyThatCannotServeIsRefusedForItsCause() throws Exception {
    Base64URL oneBitShort =
        Base64URL.encode(RSA.getModulus().decodeToBigInteger().shiftRight(1).setBit(0));
    refused(
        AppKeys.register(app, new RSAKey.Builder(oneBitShort, RSA.getPublicExponent()).build()),
        "2048");
    refused(AppKeys.register(app, new ECKeyGenerator(Curve.P_384).generate()), "P-256");
    refused(
        AppKeys.register(app, EC, new RSAKey.Builder(RSA).keyUse(KeyUse.ENCRYPTION).build()),
        "entry 2");
    refused(
        AppKeys.register(app, new RSAKey.Builder(RSA).algorithm(JWSAlgorithm.ES256).build()),
        "cannot sign");
    refused(
        AppKeys.register(
            app, IntStream.range(0, 6).mapToObj(i -> AppKeys.newKey("k" + i)).toArray(JWK[]::new)),
        "more than 5");
    refused(
        patchKey(EC.toPublicJWK().toString().replace(EC.getY().toString(), EC.getX().toString())),
        "cannot be read");
    refused(patchKey("{'kty': 'RSA',  'e': 'AQAB'}"), "cannot be read");
    refused(patchKey("7"), "cannot be read");
    for (String exponent : List.of("", "AQ", "AQAA")) {
      refused(
          patchKey(RSA.toPublicJWK().toString().replace("\"AQAB\"", "'" + exponent + "'")),
          "cannot");
    }
    refused(admin.patch(app.id(), "'jwks': 'https://app.example.org/jwks'"), "JWK set");
    refused(AppKeys.register(TestApp.withoutSecret(server, TestApp.CALLBACK), EC), "confidential");
    assertThat(
            admin
                .patch(app.id(), "'require_private_key_jwt': true")
                .isError(400, "invalid_request")
                .body())
        .contains("needs a key");
    assertThat(stored().isNull()).isTrue();
  }

  @Test
  void membersThatAreNullOrOfAnotherKeyTypeAreDropped() throws Exception {
    String unset =
        "'d': null, 'p': null, 'k': null, 'oth': [], 'key_ops': [], 'use': null, 'alg': null, 'x5c': []";
    for (JWK key : List.of(RSA.toPublicJWK(), EC.toPublicJWK())) {
      String foreign = key instanceof ECKey ? "'n': %1$s, 'e': %1$s" : "'crv': %1$s, 'x': %1$s";
      for (String value : List.of("''", "'!'", "null", "{}", "'AQAB'")) {
        patchKey(key.toString().replace("}", ", " + foreign.formatted(value) + "}")).isOk();
        assertThat(JWKSet.parse(stored().toString()).getKeys()).containsExactly(key);
        assertThat(stored().at("/keys/0").size()).isEqualTo(key.toJSONObject().size());
      }
      patchKey(key.toString().replace("}", ", " + unset + "}")).isOk();
      authenticate(key instanceof ECKey ? EC : RSA).isOk();
    }
    String p384 = new ECKeyGenerator(Curve.P_384).generate().toPublicJWK().toString();
    refused(patchKey(p384.replace("}", ", 'n': '" + RSA.getModulus() + "'}")), "P-256");
  }

  @Test
  void theClientsPageSaysThatItsSecretIsTurnedOff() {
    AppKeys.register(app, EC).isOk();
    admin.patch(app.id(), "'require_private_key_jwt': true").isOk();

    assertThat(
            Agent.loggedIn(TestMember.orga(server))
                .open(server.url("/admin/oauthclients/" + app.id()))
                .text())
        .contains("Das Secret ist abgeschaltet")
        .doesNotContain("Ist es verloren");
  }

  @Test
  void anEmptyKidIsNone() {
    AppKeys.register(app, EC, new RSAKey.Builder(RSA).keyID("").build()).isOk();

    authenticate(RSA).isOk();
    authenticate(new ECKey.Builder(EC).keyID("").build()).isOk();
  }

  @Test
  void theFormTakesPemAsToolsAndEditorsWriteIt() throws Exception {
    Agent orga = Agent.loggedIn(TestMember.orga(server));
    String pem = AppKeys.pem("PUBLIC KEY", RSA.toPublicKey());
    byte[] info = RSA.toPublicKey().getEncoded();
    String pkcs1 =
        "-----BEGIN RSA PUBLIC KEY-----\n%s\n-----END RSA PUBLIC KEY-----"
            .formatted(
                Base64.getMimeEncoder().encodeToString(Arrays.copyOfRange(info, 24, info.length)));

    for (String pasted :
        List.of("\uFEFF" + pem, pem.replace("\r\n", " "), pem.indent(4), pem + pem, pkcs1)) {
      admin.patch(app.id(), "'jwks': null").isOk();
      Reply form = orga.open(server.url("/admin/oauthclients/" + app.id() + "/edit"));
      assertThat(orga.submit(form, "#jwks", "jwks", pasted).status()).as(pasted).isEqualTo(200);
      authenticate(RSA).isOk();
    }
  }

  @Test
  void theApiRefusesAPrivateKeyWithoutEchoingIt() throws Exception {
    for (JWK key : List.of(RSA, EC, new OctetSequenceKeyGenerator(256).generate())) {
      Reply answer = patchKey(key.toString());

      refused(answer, "private key");
      assertThat(answer.body()).doesNotContainPattern("[\\w-]{40}");
    }
    assertThat(stored().isNull()).isTrue();
  }

  @Test
  void theFormTakesPemBesideAKeyThatItShows() throws Exception {
    AppKeys.register(app, EC).isOk();
    Agent orga = Agent.loggedIn(TestMember.orga(server));
    Reply form = orga.open(server.url("/admin/oauthclients/" + app.id() + "/edit"));

    Reply page =
        orga.submit(
                form,
                "#jwks",
                "jwks",
                form.html().select("#jwks").val()
                    + "\r\n"
                    + AppKeys.pem("PUBLIC KEY", RSA.toPublicKey()))
            .isOk();

    assertThat(page.text()).contains("P-256 ec", "RSA 2048");
    authenticate(RSA).isOk();
    authenticate(EC).isOk();
  }

  @Test
  void noPageShowsAPrivateKeyAgainHoweverItWasPastedAndThePublicOneStays() throws Exception {
    Agent orga = Agent.loggedIn(TestMember.orga(server));
    String url = server.url("/admin/oauthclients/" + app.id());
    Reply form = orga.open(url + "/edit");
    String pem = AppKeys.pem("PRIVATE KEY", RSA.toPrivateKey());
    String pemPart = pem.lines().toList().get(9);
    String jwkPart = RSA.getPrivateExponent().toString().substring(0, 40);

    for (String pasted :
        List.of(
            pem,
            pem.substring(40),
            pem.replace("PRIVATE", "PUBLIC"),
            pemPart,
            RSA.toString(),
            RSA.toString().replace("}", ""),
            new JWKSet(RSA).toString(false))) {
      String typed = EC.toPublicJWK() + "\n" + pasted;
      Reply refusal = orga.submit(form, "#jwks", "jwks", typed);
      Reply search = orga.submit(form, "#jwks", "jwks", typed, "find", "1");

      assertThat(List.of(refusal.status(), orga.submit(search, "#jwks").status()))
          .containsOnly(400);
      assertThat(refusal.body() + search.body()).doesNotContain(pemPart, jwkPart);
      assertThat(refusal.html().select("#jwks[aria-invalid=true]").val())
          .contains(EC.getX().toString());
    }
    assertThat(orga.open(url).body()).doesNotContain(pemPart, jwkPart);
    assertThat(stored().isNull()).isTrue();
  }

  private JsonNode stored() {
    return admin.call("GET", "/" + app.id(), null).json().get("jwks");
  }

  private Reply patchKey(String json) {
    return admin.patch(app.id(), "'jwks': {'keys': [" + json + "]}");
  }

  private Reply authenticate(JWK key) {
    return Http.post(
        server.url("/oauth/introspect"),
        AppKeys.form(AppKeys.sign(key, AppKeys.assertion(app)).serialize(), "token", "x"));
  }

  private static void refused(Reply answer, String cause) {
    assertThat(answer.isError(400, "invalid_request").json().at("/fields/jwks").toString())
        .contains(cause);
  }
}
