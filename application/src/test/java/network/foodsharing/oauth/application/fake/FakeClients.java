package network.foodsharing.oauth.application.fake;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.ClientSecret;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.client.KeptSecret;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.registration.HistoryEntry;
import network.foodsharing.oauth.domain.registration.Registrations;
import network.foodsharing.oauth.domain.secret.Digest;

/** The clients and their history. */
public final class FakeClients implements Clients, Registrations {
  /** Runs once, just before the next write. */
  public final Deque<Runnable> rivals = new ArrayDeque<>();

  private final Map<ClientId, Client> clients = new LinkedHashMap<>();
  private final List<HistoryEntry> history = new ArrayList<>();

  public Client put(Client client) {
    clients.put(client.id(), client);
    return client;
  }

  @Override
  public Optional<Client> find(ClientId id) {
    return Optional.ofNullable(clients.get(id));
  }

  @Override
  public Optional<Client> findInAnyCase(ClientId id) {
    return all().stream()
        .filter(client -> client.id().value().equalsIgnoreCase(id.value()))
        .findFirst();
  }

  @Override
  public List<Client> all() {
    return List.copyOf(clients.values());
  }

  @Override
  public boolean add(Client client, HistoryEntry entry) {
    Optional.ofNullable(rivals.poll()).ifPresent(Runnable::run);
    return findInAnyCase(client.id()).isEmpty() && store(client, entry);
  }

  @Override
  public boolean replace(Client client, HistoryEntry entry) {
    Optional.ofNullable(rivals.poll()).ifPresent(Runnable::run);
    return clients.get(client.id()).revision().number() + 1 == client.revision().number()
        && store(client, entry);
  }

  @Override
  public void remove(ClientId id, HistoryEntry entry) {
    clients.remove(id);
    history.add(0, entry);
  }

  @Override
  public List<HistoryEntry> historyOf(ClientId id) {
    return history.stream().filter(entry -> entry.client().equals(id)).toList();
  }

  @Override
  public List<ClientId> deleted() {
    return history.stream()
        .map(HistoryEntry::client)
        .distinct()
        .filter(id -> !clients.containsKey(id))
        .toList();
  }

  @Override
  public void convertSecret(ClientId id, PasswordHash hash, Digest digest) {
    Client old = clients.get(id);
    ClientSecret secret = new ClientSecret(new KeptSecret.Digested(digest), Optional.empty());
    put(new Client(id, Optional.of(secret), old.settings(), old.revision()));
  }

  private boolean store(Client client, HistoryEntry entry) {
    put(client);
    history.add(0, entry);
    return true;
  }
}
