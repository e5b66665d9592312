package network.foodsharing.oauth.application.legacy;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import network.foodsharing.oauth.application.legacy.ImportReport.Fate;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.consent.Consent;
import network.foodsharing.oauth.domain.legacy.Handover;
import network.foodsharing.oauth.domain.legacy.LegacyClient;
import network.foodsharing.oauth.domain.legacy.LegacyConsent;
import network.foodsharing.oauth.domain.legacy.LegacyTables;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.domain.registration.Registrations;

/**
 * Copies the PHP server's clients and live consents. It only ever adds, so it is safe to repeat.
 */
public final class ImportLegacy {
  private static final int BATCH = 1000;

  private final LegacyTables tables;
  private final Clients clients;
  private final Registrations registrations;
  private final Handover handover;
  private final Clock clock;

  public ImportLegacy(
      LegacyTables tables,
      Clients clients,
      Registrations registrations,
      Handover handover,
      Clock clock) {
    this.tables = tables;
    this.clients = clients;
    this.registrations = registrations;
    this.handover = handover;
    this.clock = clock;
  }

  public void handle(boolean dryRun, ImportReport report) {
    // The PHP server compared ids without case.
    Map<String, ClientId> taken = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (LegacyClient old : tables.clients()) {
      Optional<Fate> fate =
          ClientId.parse(old.id())
              .flatMap(this::fateSoFar)
              .or(
                  () ->
                      old.obstacle().isPresent()
                          ? Optional.empty()
                          : Optional.of(add(old, dryRun)));
      fate.ifPresentOrElse(
          known -> report.client(old, known),
          () -> report.clientNotTaken(old, old.obstacle().orElseThrow()));
      fate.filter(known -> known == Fate.IMPORTED || known == Fate.ALREADY_THERE)
          .ifPresent(here -> taken.put(old.id(), new ClientId(old.id())));
    }
    List<LegacyConsent> batch = tables.consentsAfter(0, BATCH);
    while (!batch.isEmpty()) {
      copy(batch, taken, dryRun, report);
      batch = tables.consentsAfter(batch.get(batch.size() - 1).row(), BATCH);
    }
  }

  private Optional<Fate> fateSoFar(ClientId id) {
    return clients
        .findInAnyCase(id)
        .map(
            client ->
                client.isImported() && client.id().equals(id) ? Fate.ALREADY_THERE : Fate.ID_TAKEN)
        .or(
            () ->
                registrations.historyOf(id).isEmpty()
                    ? Optional.empty()
                    : Optional.of(Fate.DELETED_HERE));
  }

  private Fate add(LegacyClient old, boolean dryRun) {
    Client client = old.toClient(clock.instant());
    return dryRun || registrations.add(client, HistoryEntry.ofCreating(client))
        ? Fate.IMPORTED
        : Fate.ID_TAKEN;
  }

  private void copy(
      List<LegacyConsent> batch, Map<String, ClientId> taken, boolean dryRun, ImportReport report) {
    List<Consent> usable = new ArrayList<>();
    for (LegacyConsent old : batch) {
      ClientId client = taken.get(old.client());
      if (client == null || old.scopes().isEmpty()) {
        report.consentNotTaken(
            old,
            client == null
                ? ImportReport.ConsentObstacle.CLIENT_NOT_IMPORTED
                : ImportReport.ConsentObstacle.UNREADABLE_SCOPES);
      } else {
        usable.add(new Consent(old.member(), client, old.scopes().get(), old.since()));
      }
    }
    List<Consent> fresh = handover.unsettled(usable);
    if (!dryRun) {
      handover.adopt(usable);
    }
    report.consents(fresh.size(), usable.size() - fresh.size());
  }
}
