package network.foodsharing.oauth.persistence.client;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.api.ApiId;
import network.foodsharing.oauth.domain.api.ApiSettings;
import network.foodsharing.oauth.domain.api.ResourceUri;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.registration.Flaw;
import network.foodsharing.oauth.domain.registration.FlawedInput;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.domain.setting.Objection;
import org.jdbi.v3.core.Handle;

/**
 * Keeps {@code oidc_api} and other clients' lists in step with a client, in the transaction that
 * writes it.
 */
final class ApiRows {
  private static final String CALLERS =
      "SELECT %s FROM oidc_client c WHERE NOT deleted AND id <> ? AND INSTR(settings, ?) FOR UPDATE"
          .formatted(ClientRows.COLUMNS.sql());

  private ApiRows() {}

  static void follow(Handle handle, Client client, HistoryEntry entry) {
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
      takeOffLists(handle, stored.get(), entry);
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
  }

  private static void takeOffLists(Handle handle, ResourceUri gone, HistoryEntry cause) {
    List<Client> callers =
        handle
            .select(CALLERS, cause.client().value(), ApiSettings.ALLOWED_RESOURCES.key())
            .map(ClientRows.COLUMNS.mapper())
            .list();
    for (Client caller : callers) {
      Client next =
          caller.reconfigure(ApiSettings.without(gone, caller.settings()), cause.by(), cause.at());
      HistoryEntry.ofChanging(caller, next)
          .ifPresent(entry -> MariaDbRegistrations.replace(handle, next, entry));
    }
  }
}
