package network.foodsharing.oauth.application.access;

import java.util.Optional;
import network.foodsharing.oauth.application.port.AccessToken;
import network.foodsharing.oauth.application.port.AccessTokens;
import network.foodsharing.oauth.domain.admission.Verdict;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.Grants;

/** Checks an access token: its signature, then its grant, client and member as they are now. */
public final class RecognizeBearer {
  private final AccessTokens accessTokens;
  private final Grants grants;
  private final Clients clients;
  private final AccessCheck access;

  public RecognizeBearer(
      AccessTokens accessTokens, Grants grants, Clients clients, AccessCheck access) {
    this.accessTokens = accessTokens;
    this.grants = grants;
    this.clients = clients;
    this.access = access;
  }

  public Optional<Bearer> handle(String text) {
    return accessTokens.verify(text).flatMap(this::check);
  }

  private Optional<Bearer> check(AccessToken token) {
    Optional<Grant> grant =
        grants.find(token.grant()).filter(found -> found.isHeldBy(token.client()));
    Optional<Client> client = grant.flatMap(found -> clients.find(found.client()));
    if (client.isPresent()
        && access.handle(grant.orElseThrow(), client.get()) instanceof Verdict.Admitted admitted) {
      return Optional.of(new Bearer(token, admitted.member(), client.get().limit(token.scopes())));
    }
    return Optional.empty();
  }
}
