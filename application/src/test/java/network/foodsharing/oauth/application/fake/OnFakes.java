package network.foodsharing.oauth.application.fake;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.SettableClock;
import network.foodsharing.oauth.application.access.EndGrants;
import network.foodsharing.oauth.application.port.PasswordChecker;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.admission.Admission;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.grant.AuthorizationCode;
import network.foodsharing.oauth.domain.grant.CodeTerms;
import network.foodsharing.oauth.domain.grant.Grant;
import network.foodsharing.oauth.domain.grant.Lifetimes;
import network.foodsharing.oauth.domain.grant.Redemption;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.region.Region;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.region.RegionTree;
import network.foodsharing.oauth.domain.registration.ClientField;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.registration.Registrar;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.session.Login;

/** Gives each test the fakes, two members of region 741, and the confidential client "app". */
public abstract class OnFakes {
  protected static final String CALLBACK = "https://app.example.org/callback";
  protected static final Secret SECRET = new Secret("secret");
  protected static final Duration HOUR = Duration.ofHours(1);
  protected static final Duration DAY = Duration.ofDays(1);
  protected static final Scopes GRANTED = Scopes.parse("openid email");
  protected static final Lifetimes LIFETIMES =
      new Lifetimes(
          Duration.ofMinutes(10), HOUR, Duration.ofMinutes(20), DAY, Duration.ofSeconds(30));
  protected static final PasswordChecker PLAIN_HASHES =
      (password, hash) -> hash.equals(Optional.of(new PasswordHash(password.value())));

  protected final SettableClock clock = new SettableClock();
  protected final FakeClients clients = new FakeClients();
  protected final FakeMembers members = new FakeMembers();
  protected final FakeGrants grants = new FakeGrants();
  protected final FakeLogins logins = new FakeLogins();
  protected final FakeConsents consents = new FakeConsents();
  protected final FakePlatformCookies platformCookies = new FakePlatformCookies();
  protected final FakePhpServer php = new FakePhpServer(grants);
  protected final FakeTokens tokens = new FakeTokens(clock);
  protected final FakeLog log = new FakeLog();
  protected final RegionTree regions =
      new RegionTree(
          List.of(
              new Region(new RegionId(741), Optional.empty(), "Köln", false),
              new Region(new RegionId(1567), Optional.empty(), "Bonn", false)));

  protected final Admission admission = new Admission(regions);
  protected final Registrar registrar = new Registrar(clients, regions, false);
  protected final EndGrants end = new EndGrants(grants, clients, log, clock);

  protected final Member max = members.put(1, FakeMembers.account("max"));
  protected final Member erika = members.put(2, FakeMembers.account("erika"));
  protected final Client app = register("app");

  /** Names and values in turn. */
  protected static Parameters parameters(String... pairs) {
    Map<String, List<String>> all = new HashMap<>();
    for (int index = 0; index < pairs.length; index += 2) {
      all.put(pairs[index], List.of(pairs[index + 1].split("&", -1)));
    }
    return new Parameters(all);
  }

  protected static ClientInput input(String id) {
    return ClientInput.NOTHING
        .with(ClientField.IDENTIFIER, List.of(id))
        .with(ClientField.NAME, List.of("The " + id))
        .with(ClientField.REDIRECT_URIS, List.of(CALLBACK))
        .with(ClientField.SCOPES, List.of("openid", "profile", "email"))
        .with(ClientField.GRANT_TYPES, List.of("authorization_code", "refresh_token"));
  }

  protected final Client register(String id) {
    return clients.put(registrar.register(input(id), SECRET, Optional.empty(), clock.instant()));
  }

  protected final Client registerPublic(String id) {
    return clients.put(
        registrar.register(
            input(id).with(ClientField.CONFIDENTIAL, false),
            SECRET,
            Optional.empty(),
            clock.instant()));
  }

  protected final Client imported(String id) {
    return clients.put(FakePhpServer.client(id, CALLBACK).toClient(clock.instant()));
  }

  protected final Client change(Client client, ClientField field, String... values) {
    return clients.put(
        registrar.change(
            clients.find(client.id()).orElseThrow(),
            ClientInput.NOTHING.with(field, List.of(values)),
            Optional.empty(),
            clock.instant()));
  }

  protected final SignedIn signedIn(Member member) {
    Login login = Login.begin(member, Secret.random(), clock.instant(), DAY);
    logins.add(login);
    return new SignedIn(login, member);
  }

  protected final AuthorizationCode code(Client client, SignedIn visitor) {
    AuthorizationCode code = AuthorizationCode.random(clock.instant());
    CodeTerms terms =
        new CodeTerms(CALLBACK, Optional.empty(), Optional.of("nonce"), false, Optional.empty());
    grants.add(
        Grant.issue(
            code,
            client.id(),
            visitor.login().authentication(),
            GRANTED,
            terms,
            clock.instant(),
            LIFETIMES));
    return code;
  }

  /** One whose code has been exchanged. */
  protected final Grant grant(Client client, SignedIn visitor) {
    AuthorizationCode code = code(client, visitor);
    Redemption exchange =
        grants
            .find(code.grant())
            .orElseThrow()
            .exchange(client, code, CALLBACK, Optional.empty(), clock.instant(), LIFETIMES);
    Grant grant = ((Redemption.Advanced) exchange).next();
    grants.add(grant);
    return grant;
  }
}
