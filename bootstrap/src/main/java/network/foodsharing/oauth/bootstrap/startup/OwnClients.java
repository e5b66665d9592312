package network.foodsharing.oauth.bootstrap.startup;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.access.EndGrants;
import network.foodsharing.oauth.application.access.FinishEndings;
import network.foodsharing.oauth.application.admin.EditClient;
import network.foodsharing.oauth.application.admin.RecognizeAdmin;
import network.foodsharing.oauth.application.admin.RegisterClient;
import network.foodsharing.oauth.application.admin.Saving;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.registration.Registrar;
import network.foodsharing.oauth.domain.registration.Registrations;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.setting.Surroundings;
import network.foodsharing.oauth.persistence.client.MariaDbClientEndings;
import network.foodsharing.oauth.persistence.client.MariaDbClients;
import network.foodsharing.oauth.persistence.client.MariaDbRegistrations;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.grant.MariaDbClientGrants;
import network.foodsharing.oauth.persistence.grant.MariaDbGrants;
import network.foodsharing.oauth.persistence.platform.PlatformRegions;
import network.foodsharing.oauth.web.recipe.Recipes;

/** Registers the clients that the server sets up itself, by the same rules as an admin's. */
public final class OwnClients {
  private final Clients clients;
  private final Registrations registrations;
  private final RegisterClient register;
  private final EditClient edit;

  public OwnClients(Databases databases, Issuer issuer, Clock clock) {
    Database own = Database.direct(databases.own());
    this.clients = new MariaDbClients(own);
    this.registrations = new MariaDbRegistrations(own);
    Registrar registrar =
        new Registrar(
            clients,
            new PlatformRegions(Database.direct(databases.platform())),
            issuer.isLoopback(),
            Surroundings.USUAL_LIFETIME,
            Recipes::has);
    // The history tells of these changes, and the start's output stays short.
    SecurityLog silent = (event, reason, member, client) -> {};
    FinishEndings endings =
        new FinishEndings(
            new MariaDbClientEndings(own),
            new MariaDbClientGrants(own),
            new EndGrants(new MariaDbGrants(own), clients, silent, clock));
    this.register =
        new RegisterClient(registrar, registrations, silent, clock, Optional.of(endings));
    this.edit = new EditClient(clients, registrar, registrations, silent, clock);
  }

  public static ClientInput withAllScopes(String id, String name) {
    return ClientInput.from(
        Map.of(
            BasicSettings.IDENTIFIER,
            List.of(id),
            BasicSettings.NAME,
            List.of(name),
            BasicSettings.SCOPES,
            Scopes.MANUAL.names(),
            BasicSettings.GRANT_TYPES,
            GrantType.MANUAL.stream().map(GrantType::value).toList()));
  }

  public Optional<Client> find(ClientId id) {
    return clients.find(id);
  }

  public boolean wasEverRegistered(ClientId id) {
    return !registrations.historyOf(id).isEmpty();
  }

  public Saving register(ClientInput input, Secret secret) {
    return register.handle(RecognizeAdmin.operator(), input, secret);
  }

  public Saving change(Client client, ClientInput input) {
    return edit.handle(
        RecognizeAdmin.operator(),
        client.id(),
        new EditClient.Edit(input, Optional.empty(), Optional.empty()));
  }
}
