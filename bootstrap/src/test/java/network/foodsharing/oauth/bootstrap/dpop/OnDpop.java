package network.foodsharing.oauth.bootstrap.dpop;

import com.nimbusds.jwt.SignedJWT;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.ProofKey;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;

/** Adds a public client and its key. */
abstract class OnDpop extends OnTheDemo {
  final TestApp phone = TestApp.withoutSecret(server, TestApp.CALLBACK);
  final ProofKey key = ProofKey.on(server);
  final ProofKey otherKey = ProofKey.on(server);

  Reply boundSignIn(TestApp client) {
    return exchange(client, client.code(browser, member), key.forTokens()).isOk();
  }

  static Reply exchange(TestApp client, String code, String... proofs) {
    return ProofKey.ask(
        client,
        Map.of(
            "grant_type",
            "authorization_code",
            "code",
            code,
            "redirect_uri",
            client.redirectUri(),
            "code_verifier",
            TestApp.VERIFIER.getValue()),
        proofs);
  }

  static Reply refresh(TestApp client, Reply tokens, String... proofs) {
    return ProofKey.ask(
        client,
        Map.of("grant_type", "refresh_token", "refresh_token", tokens.json("refresh_token")),
        proofs);
  }

  SignedJWT userinfoProof(ProofKey by, Reply tokens) {
    return by.proof("GET", "/oauth/userinfo", tokens.json("access_token"));
  }

  Reply userinfo(Reply tokens, String... proofs) {
    return Http.get(
        server.url("/oauth/userinfo"),
        Stream.concat(
                Stream.of("Authorization", "DPoP " + tokens.json("access_token")),
                Arrays.stream(proofs).flatMap(proof -> Stream.of("DPoP", proof)))
            .toArray(String[]::new));
  }

  Reply provenUserinfo(Reply tokens) {
    return userinfo(tokens, userinfoProof(key, tokens).serialize());
  }
}
