package network.foodsharing.oauth.web.admin;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.admin.InspectClient;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.web.page.Language;

/** One entry of a client's history, in words. */
record HistoryView(String when, String who, String what, List<Change> changes) {
  record Change(String label, Optional<String> before, String after) {}

  static HistoryView of(InspectClient.Signed signed, Language language) {
    HistoryEntry entry = signed.entry();
    String who =
        entry
            .by()
            .map(id -> signed.author().map(name -> name + " (" + id + ")").orElse("#" + id))
            .orElseGet(() -> language.text("history.script"));
    List<Change> changes =
        entry.changes().stream()
            .map(
                change ->
                    new Change(
                        FieldTexts.label(change.field(), language),
                        Optional.of(FieldTexts.joined(change.field(), change.before(), language))
                            .filter(before -> entry.event() != HistoryEntry.Event.CREATED),
                        FieldTexts.joined(change.field(), change.after(), language)))
            .toList();
    return new HistoryView(
        language.time(entry.at()), who, language.text("history", entry.event()), changes);
  }
}
