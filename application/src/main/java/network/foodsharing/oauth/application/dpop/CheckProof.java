package network.foodsharing.oauth.application.dpop;

import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import network.foodsharing.oauth.application.access.Bearer;
import network.foodsharing.oauth.application.authorize.AuthorizationExtension;
import network.foodsharing.oauth.application.par.PushRequest;
import network.foodsharing.oauth.application.port.AccessToken;
import network.foodsharing.oauth.application.port.FailureReports;
import network.foodsharing.oauth.application.port.Proofs;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.application.token.TokenTerms;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.dpop.DpopSettings;
import network.foodsharing.oauth.domain.dpop.Proof;
import network.foodsharing.oauth.domain.dpop.ProofFlaw;
import network.foodsharing.oauth.domain.failure.FailureKind;
import network.foodsharing.oauth.domain.grant.GrantRefusal;
import network.foodsharing.oauth.domain.grant.TokenConstraints;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.singleuse.SingleUseKind;
import network.foodsharing.oauth.domain.singleuse.SingleUses;

/** Checks a request's proof (RFC 9449 §4.3), and throws {@link ProofRefused} unless it is good. */
public final class CheckProof {
  private final Proofs proofs;
  private final SingleUses uses;
  private final Clients clients;
  private final Issuer issuer;
  private final SecurityLog log;
  private final FailureReports failures;
  private final Clock clock;

  public CheckProof(
      Proofs proofs,
      SingleUses uses,
      Clients clients,
      Issuer issuer,
      SecurityLog log,
      FailureReports failures,
      Clock clock) {
    this.proofs = proofs;
    this.uses = uses;
    this.clients = clients;
    this.issuer = issuer;
    this.log = log;
    this.failures = failures;
    this.clock = clock;
  }

  /**
   * The proof is used up only beside a genuine code or token, so a stranger who passes for a public
   * client stores nothing.
   */
  public TokenTerms ofTokenRequest(ProvenRequest request, Client client, TokenTerms terms) {
    if (request.proofs().isEmpty() && !client.get(DpopSettings.REQUIRE_DPOP)) {
      return terms;
    }
    Proof proof = read(request, client.id());
    // A request that has lost a race asks again, and is no replay of itself.
    AtomicBoolean ours = new AtomicBoolean();
    return terms
        .with(terms.constraints().boundTo(proof.key()))
        .askingBeforeUse(
            () -> {
              ours.set(ours.get() || useOnce(proof));
              if (ours.get()) {
                return Optional.empty();
              }
              note(ProofFlaw.USED, client.id());
              return Optional.of(GrantRefusal.PROOF_USED);
            });
  }

  /**
   * The proof binds the code as {@code dpop_jkt} does (§10.1). It is used up only with a request
   * that was stored, so the limit on those bounds a stranger's proofs too.
   */
  public PushRequest.Result ofPush(
      ProvenRequest request,
      Client client,
      Function<AuthorizationExtension, PushRequest.Result> push) {
    if (request.proofs().isEmpty()) {
      return push.apply(AuthorizationExtension.NONE);
    }
    Proof proof = read(request, client.id());
    PushRequest.Result result =
        push.apply(
            (constraints, sender, sent) -> {
              if (!constraints.key().orElse(proof.key()).equals(proof.key())) {
                throw refuse(ProofFlaw.OTHER_KEY, client.id());
              }
              return constraints.boundTo(proof.key());
            });
    if (result instanceof PushRequest.Pushed && !useOnce(proof)) {
      throw refuse(ProofFlaw.USED, client.id());
    }
    return result;
  }

  /** For an access token that came under the scheme {@code DPoP} (§7.1). */
  public void ofAccess(ProvenRequest request, Secret text, AccessToken token) {
    Proof proof = read(request, token.client());
    Optional<ProofFlaw> flaw =
        token
            .constraints()
            .key()
            .map(key -> proof.flawFor(text, key))
            .orElse(Optional.of(ProofFlaw.OTHER_KEY));
    if (flaw.isPresent() || !useOnce(proof)) {
      throw refuse(flaw.orElse(ProofFlaw.USED), token.client());
    }
  }

  /** For one that came as a bearer token (§7.2). */
  public void requireNoneNeeded(Bearer bearer) {
    TokenConstraints constraints = bearer.token().constraints();
    if (constraints.key().isPresent() || !constraints.sufficeUnder(bearer.settings())) {
      throw refuse(ProofFlaw.MISSING, bearer.token().client());
    }
  }

  private Proof read(ProvenRequest request, ClientId client) {
    if (request.proofs().size() != 1) {
      throw refuse(request.proofs().isEmpty() ? ProofFlaw.MISSING : ProofFlaw.SEVERAL, client);
    }
    Proof proof =
        proofs.read(request.proofs().get(0)).orElseThrow(() -> refuse(ProofFlaw.MALFORMED, client));
    Optional<ProofFlaw> flaw =
        proof.flawAt(request.method(), issuer.url(request.route()), clock.instant());
    if (flaw.isPresent()) {
      throw refuse(flaw.get(), client);
    }
    return proof;
  }

  private boolean useOnce(Proof proof) {
    return uses.useOnce(
        SingleUseKind.DPOP_PROOF.keyOf(proof.key().value(), proof.id()), proof.expiresAt());
  }

  private ProofRefused refuse(ProofFlaw flaw, ClientId client) {
    note(flaw, client);
    return new ProofRefused(flaw);
  }

  private void note(ProofFlaw flaw, ClientId id) {
    log.record(SecurityLog.Event.PROOF_REFUSED, flaw, Optional.empty(), Optional.of(id));
    clients
        .find(id)
        .ifPresent(
            client ->
                failures.report(
                    client,
                    flaw == ProofFlaw.MISSING ? FailureKind.DPOP_MISSING : FailureKind.DPOP_PROOF,
                    flaw.part()));
  }
}
