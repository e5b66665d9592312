package network.foodsharing.oauth.application.fake;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.consent.Consent;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.legacy.Handover;
import network.foodsharing.oauth.domain.legacy.LegacyClient;
import network.foodsharing.oauth.domain.legacy.LegacyConsent;
import network.foodsharing.oauth.domain.legacy.LegacyTables;
import network.foodsharing.oauth.domain.legacy.LegacyToken;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.PasswordHash;

/** The PHP server's tables, and what has become of their rows here. */
public final class FakePhpServer implements LegacyTables, Handover {
  public final List<LegacyClient> clients = new ArrayList<>();
  public final List<LegacyConsent> consents = new ArrayList<>();
  public final Set<LegacyToken> validTokens = new HashSet<>();
  public final Set<Consent> adopted = new HashSet<>();

  private record Withdrawal(MemberId member, Optional<ClientId> client) {}

  private final Set<Withdrawal> withdrawals = new HashSet<>();
  private final Map<LegacyToken, Optional<GrantId>> spent = new HashMap<>();
  private final Grants grants;

  public FakePhpServer(Grants grants) {
    this.grants = grants;
  }

  public static LegacyClient client(String id, String uri) {
    return new LegacyClient(
        id,
        id,
        true,
        true,
        Optional.of(List.of(uri)),
        Optional.of(List.of("email")),
        Optional.of(List.of()),
        Optional.of(new PasswordHash("php secret")),
        Optional.empty(),
        Instant.EPOCH);
  }

  @Override
  public List<LegacyClient> clients() {
    return clients;
  }

  @Override
  public List<LegacyConsent> consentsAfter(long row, int limit) {
    return consents.stream().filter(consent -> consent.row() > row).limit(limit).toList();
  }

  @Override
  public boolean isValid(LegacyToken token, Instant now) {
    return validTokens.contains(token);
  }

  @Override
  public List<Consent> unsettled(List<Consent> offered) {
    return offered.stream().filter(consent -> !adopted.contains(consent)).toList();
  }

  @Override
  public void adopt(List<Consent> offered) {
    adopted.addAll(offered);
  }

  @Override
  public void withdraw(MemberId member, Optional<ClientId> client) {
    withdrawals.add(new Withdrawal(member, client));
  }

  @Override
  public boolean isWithdrawn(MemberId member, ClientId client) {
    return withdrawals.contains(new Withdrawal(member, Optional.of(client)))
        || withdrawals.contains(new Withdrawal(member, Optional.empty()));
  }

  @Override
  public void spend(LegacyToken token, Optional<Grant> successor) {
    if (!spent.containsKey(token)) {
      spent.put(token, successor.map(Grant::id));
      successor.ifPresent(grants::add);
    }
  }

  @Override
  public Optional<GrantId> successorOf(LegacyToken token) {
    return spent.getOrDefault(token, Optional.empty());
  }
}
