package network.foodsharing.oauth.web.admin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.web.page.Language;

/** One value to copy from a client's page into the app. */
record Paste(String key, String label, Optional<String> gloss, String value) {
  static List<Paste> basics(
      Client client, Optional<Secret> secret, Issuer issuer, Language language) {
    Map<String, String> values = new LinkedHashMap<>();
    secret.ifPresent(fresh -> values.put("secret", fresh.value()));
    values.put("client_id", client.id().value());
    values.put("issuer", issuer.value());
    values.put("discovery", issuer.url("/.well-known/openid-configuration"));
    values.put("scope", client.settings().scopes().text());
    return labelled(values, language);
  }

  /** Why there is none to copy, and what the app needs in its place. */
  static String aboutTheSecret(Client client, Language language) {
    if (client.isConfidential()) {
      return language.text(client.takesItsSecret() ? "paste.hidden" : "paste.turned_off");
    }
    return language.text(
        client.mayUse(GrantType.AUTHORIZATION_CODE)
            ? "paste.no_secret"
            : "paste.no_secret_or_pkce");
  }

  /** For apps that cannot read the discovery document. The keys are that document's. */
  static List<Paste> endpoints(Issuer issuer, Language language) {
    Map<String, String> routes = new LinkedHashMap<>();
    routes.put("authorization_endpoint", "/oauth/authorize");
    routes.put("token_endpoint", "/oauth/token");
    routes.put("userinfo_endpoint", "/oauth/userinfo");
    routes.put("jwks_uri", "/.well-known/jwks.json");
    routes.put("end_session_endpoint", "/oauth/logout");
    routes.put("revocation_endpoint", "/oauth/revoke");
    routes.put("introspection_endpoint", "/oauth/introspect");
    routes.put("pushed_authorization_request_endpoint", "/oauth/par");
    routes.put("device_authorization_endpoint", "/oauth/device_authorization");
    routes.replaceAll((key, route) -> issuer.url(route));
    return labelled(routes, language);
  }

  private static List<Paste> labelled(Map<String, String> values, Language language) {
    return values.entrySet().stream()
        .map(
            value ->
                new Paste(
                    value.getKey(),
                    language.text("paste." + value.getKey()),
                    FieldTexts.gloss(value.getKey(), language),
                    value.getValue()))
        .toList();
  }
}
