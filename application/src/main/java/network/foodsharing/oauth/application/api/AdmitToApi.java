package network.foodsharing.oauth.application.api;

import java.util.Optional;
import network.foodsharing.oauth.application.brake.GuardCalls;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.admission.Admission;
import network.foodsharing.oauth.domain.admission.Denial;
import network.foodsharing.oauth.domain.admission.Verdict;
import network.foodsharing.oauth.domain.api.Api;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.member.Member;

/** Asks an API's own admission. Its refusal ends no grant, since the grant is the app's. */
public final class AdmitToApi {
  private final Admission admission;
  private final GuardCalls brake;
  private final SecurityLog log;

  public AdmitToApi(Admission admission, GuardCalls brake, SecurityLog log) {
    this.admission = admission;
    this.brake = brake;
    this.log = log;
  }

  boolean handle(Api api, Member member) {
    Client client = api.client();
    Verdict verdict = admission.decide(client, Optional.of(member));
    if (verdict instanceof Verdict.Admitted) {
      return true;
    }
    Denial denial = verdict.loss().orElseThrow(() -> Unavailable.forUnknownSettings(client));
    brake.requireCertain(denial, client, member.id());
    log.record(
        SecurityLog.Event.ADMISSION_DENIED,
        denial,
        Optional.of(member.id()),
        Optional.of(client.id()));
    return false;
  }
}
