package network.foodsharing.oauth.web.admin;

import network.foodsharing.oauth.application.admin.ListKeys;
import network.foodsharing.oauth.web.page.Language;

/** A signing key, in words. */
record KeyView(String algorithm, String id, String duty, String since, String until) {
  static KeyView of(ListKeys.Key key, Language language) {
    boolean signsHere = key.duty() == ListKeys.Duty.SIGNS;
    return new KeyView(
        key.algorithm().name(),
        key.id(),
        language.text("keys", key.duty()).replace("{{expiry}}", language.time(key.lastExpiry())),
        key.since().map(language::time).orElseGet(() -> language.text("keys.unknown")),
        key.until()
            .map(language::time)
            .orElseGet(() -> language.text(signsHere ? "keys.until_replaced" : "keys.unknown")));
  }
}
