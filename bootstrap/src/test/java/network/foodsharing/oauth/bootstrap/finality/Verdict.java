package network.foodsharing.oauth.bootstrap.finality;

import java.util.ArrayList;
import java.util.List;
import network.foodsharing.oauth.bootstrap.finality.Ending.Party;
import network.foodsharing.oauth.bootstrap.finality.SignIn.Call;

/** What went wrong in a round, and how much of it was a race at all. */
final class Verdict {
  final Ending ending;
  final List<String> violations = new ArrayList<>();
  int refusedAfterTheEnding;
  int acceptedOfBystanders;
  int inFlightAtTheEnding;
  private final long acknowledged;

  Verdict(Ending ending, long acknowledged) {
    this.ending = ending;
    this.acknowledged = acknowledged;
  }

  /** A request in flight may still be answered with a code or a token, but that must not work. */
  void mustHaveEnded(Party party, SignIn signIn) {
    for (Call call : signIn.calls) {
      inFlightAtTheEnding += call.began() < acknowledged && acknowledged < call.ended() ? 1 : 0;
      boolean later = call.began() > acknowledged;
      refusedAfterTheEnding += later && call.isRefused() ? 1 : 0;
      if (call.status() == 500 || (later && call.accepted())) {
        report(call.accepted() ? "outlived the ending" : "failed", party, signIn, call);
        return;
      }
    }
  }

  void mustWork(Party party, SignIn signIn) {
    for (Call call : signIn.calls) {
      acceptedOfBystanders += call.began() > acknowledged && call.accepted() ? 1 : 0;
      if (call.isRefused()) {
        report("was refused without cause", party, signIn, call);
        return;
      }
    }
  }

  private void report(String fault, Party party, SignIn signIn, Call call) {
    violations.add(
        "%s: a sign-in of %s %s. %s, and %s"
            .formatted(ending, party, fault, describe(signIn.authorization()), describe(call)));
  }

  /** The times count from the ending's answer. */
  private String describe(Call call) {
    return "%s from %d to %d ms got %d"
        .formatted(
            call.name(),
            (call.began() - acknowledged) / 1_000_000,
            (call.ended() - acknowledged) / 1_000_000,
            call.status());
  }
}
