package network.foodsharing.oauth.bootstrap.dpop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.OctetSequenceKey;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.OctetSequenceKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.SignedJWT;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.RSAKeyGenParameterSpec;
import java.security.spec.RSAPrivateKeySpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.ReportedFailures;
import network.foodsharing.oauth.bootstrap.harness.Unchecked;
import org.junit.jupiter.api.Test;

/** The checks of RFC 9449 §4.3, at the token endpoint and at userinfo. */
class ProofChecksTest extends OnDpop {
  @Test
  void everyFlawedProofIsRefusedAndLeavesTheCodeAndTheTokenGood() throws Exception {
    String code = phone.code(browser, member);
    flawed(key.proof("POST", "/oauth/token", null))
        .forEach(
            (flaw, proofs) ->
                assertThat(exchange(phone, code, proofs).json("error"))
                    .as(flaw)
                    .isEqualTo("invalid_dpop_proof"));
    Reply tokens = exchange(phone, code, key.forTokens()).isOk();

    SignedJWT good = userinfoProof(key, tokens);
    Map<String, String[]> flawed = flawed(good);
    flawed.put("none", new String[0]);
    flawed.put("no ath", new String[] {key.withClaim(good, "ath", null)});
    flawed.put(
        "another token's", new String[] {key.proof("GET", "/oauth/userinfo", "other").serialize()});
    flawed.forEach(
        (flaw, proofs) -> {
          Reply reply = userinfo(tokens, proofs);
          assertThat(reply.status() + " " + reply.header("WWW-Authenticate"))
              .as(flaw)
              .startsWith("401 DPoP ")
              .contains("error=\"invalid_dpop_proof\"");
        });
    userinfo(tokens, userinfoProof(otherKey, tokens).serialize()).isError(401, "invalid_token");
    userinfo(tokens, good.serialize()).isOk();
    ReportedFailures.await(phone, "invalid_dpop_proof htu", "invalid_dpop_proof iat");
  }

  @Test
  void ofManyUsesOfOneProofAtOnceOneSucceeds() {
    Reply tokens = boundSignIn(phone);
    String forUserinfo = userinfoProof(key, tokens).serialize();
    String forTokens = key.forTokens();

    assertThat(Unchecked.race(8, () -> userinfo(tokens, forUserinfo).status()))
        .containsOnly(200, 401)
        .containsOnlyOnce(200);
    assertThat(Unchecked.race(8, () -> refresh(phone, tokens, forTokens).status()))
        .containsOnly(200, 400)
        .containsOnlyOnce(200);
  }

  @Test
  void refreshesThatRaceWithProofsOfTheirOwnAllSucceed() {
    Reply tokens = boundSignIn(phone);
    assertThat(Unchecked.race(8, () -> refresh(phone, tokens, key.forTokens()).status()))
        .containsOnly(200);
  }

  @Test
  void aStrangerStoresNothingAndUsesUpNobodysJti() throws Exception {
    SignedJWT proof = key.proof("POST", "/oauth/token", null);
    exchange(phone, "made-up", proof.serialize()).isError(400, "invalid_grant");
    exchange(
            phone,
            phone.code(browser, member),
            otherKey.withClaim(
                otherKey.proof("POST", "/oauth/token", null),
                "jti",
                proof.getJWTClaimsSet().getJWTID()))
        .isOk();

    exchange(phone, phone.code(browser, member), proof.serialize()).isOk();
  }

  @Test
  void aProofMayStateItsOwnLifetimeWithTheSameLeeway() {
    long now = server.clock.instant().getEpochSecond();
    Map.of("exp", now - 1, "nbf", now + 30)
        .forEach(
            (claim, value) ->
                exchange(
                        phone,
                        phone.code(browser, member),
                        key.withClaim(key.proof("POST", "/oauth/token", null), claim, value))
                    .isOk());
  }

  /** With its exponents swapped, a key still makes good signatures. */
  @Test
  void aKeyThatIsCostlyToCheckIsRefused() throws Exception {
    RSAKey usual = new RSAKeyGenerator(2048).generate();
    RSAKey swapped = new RSAKey.Builder(usual.getModulus(), usual.getPrivateExponent()).build();
    String input = signingInput("RS256", swapped, key.proof("POST", "/oauth/token", null));
    Signature signer = Signature.getInstance("SHA256withRSA", "SunRsaSign");
    signer.initSign(
        KeyFactory.getInstance("RSA", "SunRsaSign")
            .generatePrivate(
                new RSAPrivateKeySpec(
                    usual.getModulus().decodeToBigInteger(), RSAKeyGenParameterSpec.F4)));
    signer.update(input.getBytes(UTF_8));

    exchange(phone, phone.code(browser, member), input + "." + Base64URL.encode(signer.sign()))
        .isError(400, "invalid_dpop_proof");
  }

  private Map<String, String[]> flawed(SignedJWT good) throws Exception {
    JWSHeader header = good.getHeader();
    long now = server.clock.instant().getEpochSecond();
    Map<String, String> single = new LinkedHashMap<>();
    single.put("no JWT", "not.a.jwt");
    for (String claim : List.of("jti", "htm", "htu", "iat")) {
      single.put("no " + claim, key.withClaim(good, claim, null));
      single.put("a list as " + claim, key.withClaim(good, claim, List.of("x")));
    }
    single.put("another method", key.withClaim(good, "htm", "PUT"));
    single.put("another endpoint", key.withClaim(good, "htu", server.url("/oauth/revoke")));
    single.put(
        "another host",
        key.withClaim(
            good,
            "htu",
            good.getJWTClaimsSet()
                .getStringClaim("htu")
                .replace(server.url(""), "https://example.org")));
    single.put("old", key.withClaim(good, "iat", now - 62));
    single.put("early", key.withClaim(good, "iat", now + 600));
    single.put("expired", key.withClaim(good, "exp", now - 62));
    single.put("not yet valid", key.withClaim(good, "nbf", now + 600));
    single.put("at the end of time", key.withClaim(good, "iat", Long.MAX_VALUE));
    single.put(
        "another typ",
        key.sign(
            new JWSHeader.Builder(header).type(JOSEObjectType.JWT).build(), good.getPayload()));
    single.put(
        "no key", key.sign(new JWSHeader.Builder(header).jwk(null).build(), good.getPayload()));
    single.put("another signer", otherKey.sign(header, good.getPayload()));
    single.put(
        "an unknown crit",
        key.sign(
            new JWSHeader.Builder(header)
                .criticalParams(Set.of("x"))
                .customParams(Map.of("x", 1))
                .build(),
            good.getPayload()));
    single.put("unsigned", signingInput("none", header.getJWK(), good) + ".");
    String withPrivateKey = signingInput("ES256", key.key(), good);
    single.put(
        "a private key",
        withPrivateKey
            + "."
            + new ECDSASigner(key.key().toECKey()).sign(header, withPrivateKey.getBytes(UTF_8)));
    OctetSequenceKey shared = new OctetSequenceKeyGenerator(256).generate();
    String symmetric = signingInput("HS256", shared, good);
    single.put(
        "symmetric",
        symmetric
            + "."
            + new MACSigner(shared)
                .sign(new JWSHeader(JWSAlgorithm.HS256), symmetric.getBytes(UTF_8)));

    Map<String, String[]> all = new LinkedHashMap<>();
    single.forEach((flaw, proof) -> all.put(flaw, new String[] {proof}));
    all.put("two", new String[] {good.serialize(), good.serialize()});
    return all;
  }

  /** For headers that Nimbus refuses to make. */
  private static String signingInput(String algorithm, JWK jwk, SignedJWT good) {
    return Base64URL.encode(
            "{\"typ\":\"dpop+jwt\",\"alg\":\"%s\",\"jwk\":%s}"
                .formatted(algorithm, jwk.toJSONString()))
        + "."
        + good.getPayload().toBase64URL();
  }
}
