package network.foodsharing.oauth.bootstrap.upgrade;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.AppServer;
import network.foodsharing.oauth.bootstrap.harness.MariaDbTools;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import network.foodsharing.oauth.bootstrap.harness.TestServer;
import network.foodsharing.oauth.persistence.database.DatabaseAddress;
import org.jsoup.nodes.FormElement;

/** Notes what a server hands out, and saves it together with the server's database and keys. */
final class Recording {
  final Map<String, String> values = new TreeMap<>();
  private final Map<String, Held.Tokens> tokens = new TreeMap<>();
  private final Map<String, Held.Browser> browsers = new TreeMap<>();

  Reply tokens(String name, TestApp app, Reply answer) {
    String access = answer.isOk().json("access_token");
    tokens.put(
        name,
        new Held.Tokens(
            app.id(),
            Integer.parseInt(TestApp.claimsOf(access).getSubject()),
            access,
            answer.json("refresh_token"),
            answer.json("id_token")));
    return answer;
  }

  void browser(String name, TestMember member, Agent agent) {
    browsers.put(name, new Held.Browser(member.id(), new TreeMap<>(agent.cookies), "", Map.of()));
  }

  /** With the form open that the selector lies in. */
  void browser(String name, TestMember member, Agent agent, Reply page, String selector) {
    FormElement form = (FormElement) page.html().selectFirst(selector).closest("form");
    Map<String, String> fields = new TreeMap<>();
    form.formData().forEach(field -> fields.put(field.key(), field.value()));
    browsers.put(
        name,
        new Held.Browser(member.id(), new TreeMap<>(agent.cookies), form.attr("action"), fields));
  }

  void save(TestServer stopped, DatabaseAddress database, AppServer site, Path folder)
      throws IOException {
    Files.createDirectories(folder);
    Files.writeString(
        folder.resolve("dump.sql"),
        new MariaDbTools(database)
            .dump("--hex-blob", "--skip-comments", "--skip-add-locks", "--skip-disable-keys"));
    Path keys = stopped.home.resolve("keys");
    Files.write(
        folder.resolve(Held.SIGNING_KEY), Files.readAllBytes(keys.resolve("oauth-private.key")));
    Files.write(
        folder.resolve(Held.ENCRYPTION_KEY),
        Files.readAllBytes(keys.resolve("oauth-encryption.key")));
    new ObjectMapper()
        .writerWithDefaultPrettyPrinter()
        .writeValue(
            folder.resolve("held.json").toFile(),
            new Held(
                stopped.clock.millis(), stopped.url(""), site.url(""), values, tokens, browsers));
  }
}
