package network.foodsharing.oauth.bootstrap.recipe;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import network.foodsharing.oauth.bootstrap.harness.Http;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.web.recipe.Recipe;
import network.foodsharing.oauth.web.recipe.Recipes;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecipePagesTest extends OnRecipes {
  private static final String SITE = "https://app.example.org";

  static Stream<String> recipes() {
    return Recipes.all().stream().map(Recipe::id);
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void eachRecipeLeadsFromTheBlankFormToTheAppsSettings(String name) {
    Recipe recipe = Recipes.named(name).orElseThrow();
    Reply question =
        orga.open(open("/-/new").html().select("#recipes a[href$==" + name + "]").attr("abs:href"))
            .isOk();
    assertThat(question.html().select("[role=alert]")).isEmpty();

    Reply page = register(name, question.html().select("#address-notes code").text());

    String secret = page.html().select("#secret").text();
    assertThat(snippets(page))
        .contains(id, server.url(""), secret)
        .doesNotContain("{{", "THE_CLIENT_SECRET");
    assertThat(page.html().select("#app-logout").text()).isEqualTo(recipe.logout().de());
    assertThat(page.html().select("#unmet")).isEmpty();
    assertThat(api.call("GET", "/" + id, null).json("recipe")).isEqualTo(name);
  }

  @Test
  void theSecretIsInTheSettingsOnlyWhileItIsShown() {
    Reply first = register("gitea", SITE);
    String secret = first.html().select("#secret").text();

    Reply later = open("/" + id);
    Reply renewed = orga.submit(open("/" + id + "/secret"), "#confirm");

    assertThat(snippets(first)).contains("--secret '" + secret + "'");
    assertThat(later.body()).doesNotContain(secret);
    assertThat(later.text())
        .contains("--secret 'THE_CLIENT_SECRET'", "an die Stelle von THE_CLIENT_SECRET");
    assertThat(snippets(renewed))
        .contains("--secret '" + renewed.html().select("#secret").text() + "'");
  }

  @Test
  void theSettingsFollowTheClientAndThePageSaysWhereItLeftTheRecipe() {
    register("oauth2-proxy", SITE);

    api.patch(
            id,
            "'signing_alg': 'RS256', 'scopes': ['openid', 'email', 'groups'], 'group_mappings': {'a\\'<b>': ['role-orga', 'region-741'], 'c': ['region-800']}")
        .isOk();

    Reply page = open("/" + id);
    assertThat(snippets(page))
        .contains("scope = \"openid email groups\"", "allowed_groups = [\"a\\\"<b>\", \"c\"]");
    assertThat(page.html().select("#unmet strong").eachText()).hasSize(2).contains("Scopes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"apache", "browser-app", "oauth2-proxy", "spring-security"})
  void theSettingsNameTheRecipesAddressesEvenIfOthersComeFirst(String name) {
    register(name, SITE);
    JsonNode client = api.call("GET", "/" + id, null).json();
    for (String key : List.of("redirect_uris", "post_logout_redirect_uris")) {
      String own = client.get(key).path(0).asText(SITE);
      api.patch(id, "'%s': ['https://former.example.org/', '%s']".formatted(key, own)).isOk();
    }

    Reply page = open("/" + id);

    assertThat(page.html().select("#unmet")).isEmpty();
    assertThat(snippets(page))
        .contains(client.at("/redirect_uris/0").asText())
        .doesNotContain("former.example.org");
  }

  @Test
  void aWebServerGuardsTheFolderAsItSpellsIt() {
    String settings = snippets(register("apache", SITE + "/f%C3%BCr%20%22uns'$1/"));

    assertThat(settings)
        .contains(
            "<Location \"/für \\\"uns'$1\">",
            "OIDCRedirectURI \"" + SITE + "/foodsharing-callback\"");
  }

  @ParameterizedTest
  @CsvSource({
    "gitea, ' git.example.org// ', https://git.example.org/user/oauth2/foodsharing/callback",
    "gitea, http://localhost:3000/git, http://localhost:3000/git/user/oauth2/foodsharing/callback",
    "authjs, https://example.org, https://example.org/auth/callback/foodsharing",
    "authjs, Https://Example.org:443, https://example.org/auth/callback/foodsharing",
    "gitea, Git.Example.org/Git, https://git.example.org/Git/user/oauth2/foodsharing/callback",
    "authjs, https://example.org/api/auth, https://example.org/api/auth/callback/foodsharing",
    "phone-app, org.example.app, org.example.app:/callback",
    "phone-app, org.example.app://, org.example.app:/callback",
    "phone-app, org.example.app://back/, org.example.app://back/"
  })
  void anAddressIsCompleted(String recipe, String typed, String redirectUri) {
    assertThat(fill(recipe, typed).html().select("#redirect_uris").val()).isEqualTo(redirectUri);
  }

  @ParameterizedTest
  @CsvSource({
    "' ', Bitte ausfüllen",
    "http://example.org, Nimm https",
    "https://, keine gültige Adresse",
    "myapp:/x, mit https:// beginnen",
    "https://example.org/\"><b>, keine gültige Adresse",
    "https://example.org/?page=1, unter der die App liegt",
    "https://example.org/a/../b, unter der die App liegt",
    "https://example.org/a//b, unter der die App liegt",
    "https://example.org/a%0Ab, unter der die App liegt",
    "https://example.org/f%FCr, unter der die App liegt",
    "https://example.org/$%7BHOME%7D, unter der die App liegt"
  })
  void aBadAddressIsAskedForAgain(String typed, String message) {
    Reply page = fill("apache", typed);

    assertThat(page.status()).isEqualTo(400);
    assertThat(page.html().select("#address-notes .problem").text()).contains(message);
    assertThat(page.html().select("#address").val()).isEqualTo(typed);
  }

  @Test
  void anUnknownRecipeOrABadAddressIsRefusedInTheApiToo() {
    Reply answer =
        api.patch(app.id(), "'recipe': 'forge', 'app_address': 'https://example.org/?a'");

    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.json().path("fields").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder("recipe", "app_address");
    assertThat(answer.json().at("/fields/recipe/0").asText())
        .isEqualTo("has an unknown value: forge");
    assertThat(fill("forge", SITE).status()).isEqualTo(404);
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void anExistingClientCanTakeARecipeAndThenAnyAddress(String name) {
    Reply page = orga.submit(open("/" + app.id() + "/edit"), "#save", "recipe", name);
    assertThat(page.html().select("#app-settings").text()).contains("trag die Adresse der App ein");

    for (String address :
        List.of(
            "app:opaque", "org.example.app://", "org.example.app:", "https://a_b.example.org/")) {
      api.patch(app.id(), "'app_address': '" + address + "'").isOk();

      assertThat(snippets(open("/" + app.id()).isOk())).contains(app.id());
    }
  }

  @Test
  void aRecipeOfAnotherReleaseOutlivesAnEdit() {
    app.set("settings", "{\"recipe\": {\"value\": [\"later\"], \"restricts\": false}}");

    orga.submit(open("/" + app.id() + "/edit"), "#save", "name", "Renamed").isOk();

    assertThat(api.call("GET", "/" + app.id(), null).json("recipe")).isEqualTo("later");
  }

  @Test
  void aRecipeThatWasNotTriedSaysSoWhereverItShows() {
    assertThat(
            List.of(
                open("/-/new"),
                open("/-/new?app=nextcloud"),
                fill("nextcloud", SITE),
                register("nextcloud", SITE),
                open("/" + id + "/edit")))
        .allSatisfy(page -> assertThat(page.text()).contains("Nextcloud (nicht ausprobiert)"));
    assertThat(
            Http.get(server.url("/admin/oauthclients/" + id), orga.headers("Accept-Language", "en"))
                .text())
        .contains("Nextcloud (not tried)", "By its source");
  }

  @Test
  void everyClientsPageListsTheEndpointsOfDiscovery() {
    Map<String, String> advertised =
        Http.get(server.url("/.well-known/openid-configuration"))
            .json()
            .propertyStream()
            .filter(field -> field.getKey().matches(".*_(endpoint|uri)"))
            .collect(toMap(Map.Entry::getKey, field -> field.getValue().asText()));

    assertThat(
            open("/" + app.id()).html().select("#endpoints code").stream()
                .collect(toMap(Element::id, Element::text)))
        .isEqualTo(advertised);
  }
}
