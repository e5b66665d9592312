package network.foodsharing.oauth.bootstrap.faults;

import java.net.http.HttpRequest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.platform.PlatformTables;

/** The members and clients of a run. */
final class Fixtures {

  static final int MEMBERS = 200;
  static final String PASSWORD = "foodsharing";
  static final String CALLBACK = "https://app.example.org/callback";
  private static final String CHEAP_HASH =
      "$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw";

  private Fixtures() {}

  static String email(int member) {
    return "member" + member + "@example.org";
  }

  static void addMembers(Database database) {
    new PlatformTables(database).createStandIn();
    for (int id = 1; id <= MEMBERS; id++) {
      int member = id;
      database.run(
          handle ->
              handle.execute(
                  "INSERT INTO fs_foodsaver (id, name, nachname, email, password, rolle, active) VALUES (?, 'Test', 'Member', ?, ?, 1, 1)",
                  member,
                  email(member),
                  CHEAP_HASH));
    }
  }

  static HttpRequest.Builder register(String server, String client) {
    String body =
        """
        {"identifier": "%s", "name": "App", "confidential": true, "redirect_uris": ["%s"],
         "scopes": ["openid", "profile"], "grant_types": ["authorization_code", "refresh_token"]}
        """;
    return admin(server, "POST", "", body.formatted(client, CALLBACK));
  }

  static HttpRequest.Builder admin(String server, String method, String path, String body) {
    return Calls.get(server + "/api/admin/oauthclients" + path)
        .header("Authorization", "Bearer " + ServerNode.ADMIN_TOKEN.value())
        .header("Content-Type", "application/json")
        .method(method, HttpRequest.BodyPublishers.ofString(body));
  }

  static String field(String json, String name) {
    Matcher found = Pattern.compile("\"" + name + "\"\\s*:\\s*\"([^\"]+)\"").matcher(json);
    if (!found.find()) {
      throw new IllegalStateException("An answer lacks " + name);
    }
    return found.group(1);
  }
}
