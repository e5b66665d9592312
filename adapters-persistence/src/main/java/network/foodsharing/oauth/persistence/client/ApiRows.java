package network.foodsharing.oauth.persistence.client;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.api.ApiId;
import network.foodsharing.oauth.domain.api.ApiSettings;
import network.foodsharing.oauth.domain.api.ResourceUri;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.registration.Flaw;
import network.foodsharing.oauth.domain.registration.FlawedInput;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.domain.setting.Objection;
import network.foodsharing.oauth.domain.setting.Setting;
import org.jdbi.v3.core.Handle;

/**
 * Keeps {@code oidc_api} and other clients' lists in step with a client, in the transaction that
 * writes it.
 */
final class ApiRows {
  private static final String CALLERS =
      "SELECT %s FROM oidc_client c WHERE NOT deleted AND id <> ? AND INSTR(settings, ?)"
          .formatted(ClientRows.COLUMNS.sql());

  private ApiRows() {}

  /**
   * Comes first in its transaction. APIs that give up their URIs at once then take turns at the
   * lists, where they would deadlock if each held its own row already.
   */
  static void lockCallers(Handle handle, Client client, HistoryEntry entry) {
    boolean givesUpUri =
        entry.event() == HistoryEntry.Event.DELETED
            ? client.get(ApiSettings.RESOURCE_URI).isPresent()
            : editsOf(ApiSettings.RESOURCE_URI, entry).anyMatch(edit -> !edit.before().isEmpty());
    if (givesUpUri) {
      handle
          .select("SELECT revision FROM oidc_client ORDER BY id FOR UPDATE")
          .mapTo(Integer.class)
          .list();
    }
  }

  static void follow(Handle handle, Client client, HistoryEntry entry) {
    followUri(handle, client, entry);
    requireApis(handle, newlyListedIn(entry));
  }

  private static void followUri(Handle handle, Client client, HistoryEntry entry) {
    String id = client.id().value();
    Optional<ResourceUri> wanted =
        client
            .get(ApiSettings.RESOURCE_URI)
            .filter(uri -> entry.event() != HistoryEntry.Event.DELETED);
    Optional<ResourceUri> stored =
        handle
            .select("SELECT uri FROM oidc_api WHERE client_id = ?", id)
            .mapTo(String.class)
            .map(ResourceUri::new)
            .findOne();
    if (wanted.equals(stored)) {
      return;
    }
    if (stored.isPresent()) {
      handle.execute("DELETE FROM oidc_api WHERE client_id = ?", id);
      takeOffLists(handle, CALLERS + " FOR UPDATE", stored.get(), entry);
    }
    if (wanted.isPresent()
        && handle.execute(
                "INSERT IGNORE INTO oidc_api (id, uri, client_id) VALUES (?, ?, ?)",
                ApiId.random().value(),
                wanted.get().value(),
                id)
            == 0) {
      throw new FlawedInput(
          List.of(
              new Flaw(
                  ApiSettings.RESOURCE_URI, Objection.RESOURCE_TAKEN, 0, wanted.get().value())));
    }
    // An older release leaves a deleted API on the lists, as can a race between Galera nodes.
    wanted.ifPresent(uri -> takeOffLists(handle, CALLERS, uri, entry));
  }

  private static List<String> newlyListedIn(HistoryEntry entry) {
    return editsOf(ApiSettings.ALLOWED_RESOURCES, entry)
        .flatMap(edit -> edit.after().stream().filter(uri -> !edit.before().contains(uri)))
        .toList();
  }

  /** An API may have gone since the input was read. With the lock, one that goes now finds us. */
  private static void requireApis(Handle handle, List<String> uris) {
    for (String uri : uris) {
      if (handle
          .select("SELECT id FROM oidc_api WHERE uri = ? LOCK IN SHARE MODE", uri)
          .mapTo(String.class)
          .findOne()
          .isEmpty()) {
        throw new FlawedInput(
            List.of(new Flaw(ApiSettings.ALLOWED_RESOURCES, Objection.UNKNOWN_RESOURCE, 0, uri)));
      }
    }
  }

  private static void takeOffLists(
      Handle handle, String query, ResourceUri gone, HistoryEntry cause) {
    List<Client> callers =
        handle
            .select(query, cause.client().value(), ApiSettings.ALLOWED_RESOURCES.key())
            .map(ClientRows.COLUMNS.mapper())
            .list();
    for (Client caller : callers) {
      Client next =
          caller.reconfigure(ApiSettings.without(gone, caller.settings()), cause.by(), cause.at());
      HistoryEntry.ofChanging(caller, next)
          .ifPresent(entry -> MariaDbRegistrations.replace(handle, next, entry));
    }
  }

  private static Stream<HistoryEntry.Edit> editsOf(Setting<?> setting, HistoryEntry entry) {
    return entry.edits().all().stream().filter(edit -> edit.key().equals(setting.key()));
  }
}
