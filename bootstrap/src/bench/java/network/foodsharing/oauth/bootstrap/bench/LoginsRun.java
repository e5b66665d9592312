package network.foodsharing.oauth.bootstrap.bench;

import java.io.IOException;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import network.foodsharing.oauth.bootstrap.bench.driver.FormBrowser;
import network.foodsharing.oauth.bootstrap.bench.driver.HtmlForm;
import network.foodsharing.oauth.bootstrap.bench.driver.LoadTarget;
import network.foodsharing.oauth.bootstrap.bench.driver.Loops;
import network.foodsharing.oauth.bootstrap.bench.driver.Wire;
import network.foodsharing.oauth.bootstrap.bench.driver.WireReply;
import network.foodsharing.oauth.bootstrap.bench.report.ResultLine;
import network.foodsharing.oauth.bootstrap.bench.rig.Rig;
import network.foodsharing.oauth.bootstrap.bench.rig.Workspace;
import network.foodsharing.oauth.web.page.Routes;

/** Password logins: the form and its answer, each time in a new browser. */
record LoginsRun(BenchOptions options) {
  void run(Workspace workspace) throws Exception {
    Rig rig = Rig.withOneMember(workspace, options.plan(List.of()));
    LoadTarget target = rig.target(rig.startNode(Map.of()));
    // The server checks one password per core, and turns away those that queue for long.
    int workers =
        Math.min(options.get(BenchOption.WORKERS), Runtime.getRuntime().availableProcessors());
    Loops<LoadTarget> loops =
        new Loops<>(Collections.nCopies(workers, target), workers, target.processes());
    loops.runFor(options.seconds(BenchOption.WARMUP), LoginsRun::logIn);
    loops
        .runFor(options.seconds(BenchOption.MEASURE), LoginsRun::logIn)
        .addTo(ResultLine.of("logins").with("workers", workers))
        .print();
  }

  private static void logIn(Wire wire, LoadTarget target) throws IOException {
    FormBrowser browser = new FormBrowser();
    WireReply page = browser.open(wire, URI.create(target.issuer() + "/oauth/login"));
    HtmlForm form =
        HtmlForm.first(page, HtmlForm::isLogin).orElseThrow(() -> page.failure("no login form"));
    WireReply answer = browser.submit(wire, page, form.action(), form.filledIn(target.user()));
    if (answer.location().filter(next -> next.getPath().equals(Routes.APPS)).isEmpty()) {
      throw answer.failure("the login was not accepted");
    }
  }
}
