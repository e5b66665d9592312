package network.foodsharing.oauth.bootstrap.browser;

import static org.assertj.core.api.Assertions.assertThat;

import network.foodsharing.oauth.bootstrap.harness.Chromium;
import network.foodsharing.oauth.bootstrap.harness.OnTheDemo;
import org.junit.jupiter.api.Test;

class GroupsBrowserTest extends OnTheDemo {
  @Test
  void withoutScriptsOrgaMapsAmbassadorsAndARoleRemovesOneAndLooksAtTheClaims() {
    try (Chromium chromium = Chromium.withoutScripts()) {
      chromium.driver.get(server.url("/admin/oauthclients/" + app.id() + "/edit"));
      chromium.logIn("orga@example.org");
      chromium.element("details:has(#group_mappings) summary").click();
      chromium.type("#group_name", "admin");
      chromium.element("#group_who [value=ambassadors]").click();
      chromium.type("#group_search", "ehrenfeld\n");
      chromium.element("[name=group_region][value='1567']").click();
      chromium.go("#add_group");
      chromium.type("#group_name", "everyone");
      chromium.element("#group_who [value=role-foodsharer]").click();
      chromium.go("#save");
      chromium.awaitText("#mappings", "admin: Botschafter:innen oder Admins von Köln-Ehrenfeld");
      chromium.awaitText("#mappings", "everyone");

      chromium.go("#edit");
      chromium.element("[name=group_mappings][value^=everyone]").click();
      chromium.go("#save");
      chromium.type("#member", "12345");
      chromium.go("#look");

      assertThat(chromium.element("#claims").getText())
          .contains("max@example.org")
          .endsWith("groups\nadmin");
    }
  }
}
