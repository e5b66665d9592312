package network.foodsharing.oauth.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.oauth2.sdk.TokenIntrospectionRequest;
import com.nimbusds.oauth2.sdk.TokenIntrospectionResponse;
import com.nimbusds.oauth2.sdk.TokenIntrospectionSuccessResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import java.util.Arrays;
import network.foodsharing.oauth.domain.secret.RandomHex;

/** A client that is only an API, registered through the admin API. It may read profiles. */
public record TestApi(TestApp client, String uri) {
  public static TestApi on(TestServer server) {
    return named("https://api.example.org/" + RandomHex.ofBytes(4), server);
  }

  public static TestApi named(String uri, TestServer server) {
    String id = "api-" + RandomHex.ofBytes(4);
    Reply made =
        new AdminApi(server)
            .call(
                "POST",
                "",
                "{'identifier': '%s', 'name': '<%s>', 'scopes': ['openid', 'profile'], 'grant_types': [], 'resource_uri': '%s'}"
                    .formatted(id, id, uri));
    assertThat(made.status()).as(made.body()).isEqualTo(201);
    return new TestApi(new TestApp(server, id, made.json("secret"), ""), uri);
  }

  public static void allow(TestApp app, TestApi... apis) {
    new AdminApi(app.server())
        .patch(
            app.id(),
            "'allowed_resources': " + Arrays.stream(apis).map(api -> "'" + api.uri + "'").toList())
        .isOk();
  }

  public String name() {
    return "<" + client.id() + ">";
  }

  public void change(String members) {
    new AdminApi(client.server()).patch(client.id(), members).isOk();
  }

  public void delete() {
    new AdminApi(client.server()).call("DELETE", "/" + client.id(), null).isOk();
  }

  public TokenIntrospectionSuccessResponse introspect(String token) {
    return Unchecked.get(
        () ->
            TokenIntrospectionResponse.parse(
                    new TokenIntrospectionRequest(
                            client.server().metadata().getIntrospectionEndpointURI(),
                            new ClientSecretBasic(
                                new ClientID(client.id()), new Secret(client.secret())),
                            new BearerAccessToken(token))
                        .toHTTPRequest()
                        .send())
                .toSuccessResponse());
  }

  public boolean accepts(Reply tokens) {
    return introspect(tokens.json("access_token")).isActive();
  }
}
