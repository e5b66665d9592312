package network.foodsharing.oauth.bootstrap.recipe;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import network.foodsharing.oauth.bootstrap.harness.AdminApi;
import network.foodsharing.oauth.bootstrap.harness.Agent;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestMember;
import org.jsoup.nodes.Element;

/** Registers clients as an admin does who starts from an app. */
abstract class OnRecipes extends OnTheDemo {
  final Agent orga = Agent.loggedIn(TestMember.orga(server));
  final AdminApi api = new AdminApi(server);
  final String id = "recipe-" + member.id();

  Reply open(String route) {
    return orga.open(server.url("/admin/oauthclients" + route));
  }

  Reply fill(String recipe, String address) {
    return open("/-/new?" + Http.encode(Map.of("app", recipe, "address", address)));
  }

  /** Returns the new client's page. */
  Reply register(String recipe, String address) {
    return orga.submit(fill(recipe, address).isOk(), "#save", "identifier", id, "name", "Test")
        .isOk();
  }

  static String snippets(Reply page) {
    return page.html().select("#app-settings pre").stream()
        .map(Element::wholeText)
        .collect(joining());
  }
}
