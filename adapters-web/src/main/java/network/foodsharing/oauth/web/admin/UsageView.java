package network.foodsharing.oauth.web.admin;

import java.util.Optional;
import network.foodsharing.oauth.domain.grant.ClientUsage;
import network.foodsharing.oauth.web.page.Language;

/** How much a client is used, in words. */
record UsageView(String members, String lastUse) {
  static UsageView of(Optional<ClientUsage> usage, Language language) {
    if (usage.isEmpty()) {
      return new UsageView(language.text("client.uncounted"), language.text("client.uncounted"));
    }
    return new UsageView(
        language.number(usage.get().membersSignedIn()),
        usage.get().lastUse().map(language::time).orElseGet(() -> language.text("list.unused")));
  }
}
