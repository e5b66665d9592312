package network.foodsharing.oauth.web.landing;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.protocol.Issuer;
import network.foodsharing.oauth.web.page.Language;
import network.foodsharing.oauth.web.page.Page;

/** Says what this server is. Only in the demo does it list accounts and offer the app. */
@Path("/")
public final class LandingResource {
  record Demo(List<DemoTour.Account> accounts, String password, String regionSignInUrl) {}

  record Model(String issuer, Optional<Demo> demo) {}

  private final Issuer issuer;
  private final Optional<DemoTour> tour;

  public LandingResource(Issuer issuer, Optional<DemoTour> tour) {
    this.issuer = issuer;
    this.tour = tour;
  }

  @GET
  public Response get(@Context ContainerRequestContext request) {
    Language language = Language.of(request);
    return new Page(
            "landing",
            issuer,
            language,
            new Model(issuer.value(), tour.map(demo -> describe(demo, language))))
        .respond(200)
        .build();
  }

  private static Demo describe(DemoTour tour, Language language) {
    List<DemoTour.Account> accounts =
        tour.accounts().stream()
            .map(account -> new DemoTour.Account(account.email(), language.text(account.about())))
            .toList();
    return new Demo(accounts, tour.password(), tour.regionSignInUrl());
  }
}
