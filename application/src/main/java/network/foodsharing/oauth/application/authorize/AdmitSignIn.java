package network.foodsharing.oauth.application.authorize;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.application.brake.GuardCalls;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.admission.Admission;
import network.foodsharing.oauth.domain.admission.Denial;
import network.foodsharing.oauth.domain.admission.Verdict;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.region.RegionTree;
import network.foodsharing.oauth.domain.region.Regions;

/** Asks admission about a member who is logged in, for every way to a new grant. */
public final class AdmitSignIn {
  private final Admission admission;
  private final Regions regions;
  private final Optional<GuardCalls> brake;
  private final SecurityLog log;

  public AdmitSignIn(
      Admission admission, Regions regions, Optional<GuardCalls> brake, SecurityLog log) {
    this.admission = admission;
    this.regions = regions;
    this.brake = brake;
    this.log = log;
  }

  /** Nothing if they are admitted. A denial that is in doubt throws {@link Unavailable}. */
  public Optional<Verdict.Denied> denial(Client client, SignedIn signedIn) {
    Member member = signedIn.member();
    Verdict verdict =
        admission.decide(
            client, Optional.of(member), signedIn.login().authentication().passwordStamp());
    if (!(verdict instanceof Verdict.Denied denied)) {
      return Optional.empty();
    }
    Denial loss = verdict.loss().orElseThrow(() -> Unavailable.forUnknownSettings(client));
    brake.ifPresent(guard -> guard.requireCertain(loss, client, member.id()));
    log.record(
        SecurityLog.Event.ADMISSION_DENIED,
        denied.reason(),
        Optional.of(member.id()),
        Optional.of(client.id()));
    return Optional.of(denied);
  }

  /** For the page that tells them why. */
  public List<String> requiredRegionNames(Client client) {
    Set<RegionId> required = client.settings().regionPolicy().regions();
    RegionTree tree = regions.withAncestors(required);
    return required.stream().map(tree::nameOf).toList();
  }
}
