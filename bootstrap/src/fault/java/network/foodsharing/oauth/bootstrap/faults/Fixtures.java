package network.foodsharing.oauth.bootstrap.faults;

import static java.util.stream.Collectors.joining;

import java.net.http.HttpRequest;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.platform.PlatformTables;

/** The members and clients of a run. */
final class Fixtures {

  static final int MEMBERS = 200;

  /** Twice as many as the brake needs to doubt a loss. */
  static final int RESIDENTS = 40;

  static final int FIRST_RESIDENT = 1_000_000;
  static final int LEAVERS = 1000;
  static final int FIRST_LEAVER = 2_000_000;

  /** Everyone is a member of its one district. */
  static final int CITY = 1;

  static final List<String> TABLES =
      List.of("fs_foodsaver", "fs_foodsaver_has_bezirk", "fs_bezirk");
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
    TABLES.forEach(table -> database.run(handle -> handle.execute(rowsOf(table))));
  }

  /** The statement that fills one of the {@link #TABLES}. It is safe to repeat. */
  static String rowsOf(String table) {
    return "INSERT IGNORE INTO "
        + table
        + switch (table) {
          case "fs_foodsaver" ->
              " (id, name, nachname, email, password, rolle, active) VALUES "
                  + forAllMembers(
                      id ->
                          "(%d, 'Test', 'Member', '%s', '%s', 1, 1)"
                              .formatted(id, email(id), CHEAP_HASH));
          case "fs_foodsaver_has_bezirk" -> " VALUES " + forAllMembers(id -> "(" + id + ", 2, 1)");
          default -> " VALUES (" + CITY + ", NULL, 'City', 1), (2, " + CITY + ", 'District', 1)";
        };
  }

  private static String forAllMembers(IntFunction<String> row) {
    return Stream.of(
            IntStream.rangeClosed(1, MEMBERS),
            IntStream.range(FIRST_RESIDENT, FIRST_RESIDENT + RESIDENTS),
            IntStream.range(FIRST_LEAVER, FIRST_LEAVER + LEAVERS))
        .flatMap(ids -> ids.mapToObj(row))
        .collect(joining(", "));
  }

  static HttpRequest.Builder register(String server, String client, String... fields) {
    String body =
        """
        {%s "identifier": "%s", "name": "App", "confidential": true, "redirect_uris": ["%s"],
         "scopes": ["openid", "profile"], "grant_types": ["authorization_code", "refresh_token"]}
        """;
    return admin(server, "POST", "", body.formatted(String.join(" ", fields), client, CALLBACK));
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
