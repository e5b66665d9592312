package network.foodsharing.oauth.rest.jose;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import network.foodsharing.oauth.application.authorize.AuthorizationRequest;
import network.foodsharing.oauth.application.authorize.LoginDemands;
import network.foodsharing.oauth.application.authorize.Prompt;
import network.foodsharing.oauth.application.authorize.ResponseMode;
import network.foodsharing.oauth.application.logout.LogoutRequest;
import network.foodsharing.oauth.application.port.IdTokens;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.grant.CodeChallenge;
import network.foodsharing.oauth.domain.grant.CodeTerms;
import network.foodsharing.oauth.domain.grant.GrantId;
import network.foodsharing.oauth.domain.grant.RefreshToken;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.scope.Scope;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secondfactor.HalfLogin;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.session.SessionId;
import network.foodsharing.oauth.domain.throttle.KnownAccounts;

class SealsPropertiesTest {
  private static final byte[] KEY = Digest.of("key").bytes();
  private static final GrantId GRANT = new GrantId("0123456789abcdef".repeat(2));
  private static final Seal<Secret> SECRETS = Seals.forNewSecrets(KEY);
  private static final List<Function<byte[], Seal<?>>> OTHER_PURPOSES =
      List.of(
          Seals::forRefreshTokens,
          Seals::forRequests,
          Seals::forHalfLogins,
          Seals::forKnownAccounts,
          Seals::forLogouts);

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMaxLength(40),
        Arbitraries.of("", "null", "true", "1e3", "\"\\", "{\"a\":1}", "🥕", "\u2028"));
  }

  @Provide
  Arbitrary<Optional<String>> maybe() {
    return texts().optional(0.6);
  }

  @Provide
  Arbitrary<MemberId> members() {
    return Arbitraries.longs().between(0, 9_999_999_999L).map(MemberId::new);
  }

  @Provide
  Arbitrary<Instant> moments() {
    return Arbitraries.longs().between(0, 1L << 45).map(Instant::ofEpochMilli);
  }

  @Provide
  Arbitrary<AuthorizationRequest> requests() {
    Arbitrary<ClientId> ids =
        Arbitraries.strings()
            .withCharRange('!', '~')
            .ofMinLength(1)
            .ofMaxLength(100)
            .map(ClientId::new);
    Arbitrary<CodeChallenge> challenges =
        Combinators.combine(Arbitraries.of(CodeChallenge.Method.class), texts())
            .as(CodeChallenge::new);
    Arbitrary<CodeTerms> terms =
        Combinators.combine(
                texts(),
                challenges.optional(0.6),
                maybe(),
                Arbitraries.of(true, false),
                ids.optional(0.5))
            .as(CodeTerms::new);
    Arbitrary<LoginDemands> demands =
        Combinators.combine(
                Arbitraries.of(Prompt.class).set(),
                Arbitraries.longs()
                    .between(0, 999_999_999_999_999L)
                    .map(Duration::ofSeconds)
                    .optional(0.6),
                members().optional(0.6),
                moments())
            .as(LoginDemands::new);
    return Combinators.combine(
            ids,
            terms,
            Arbitraries.of(ResponseMode.class),
            maybe(),
            Arbitraries.of(Scope.class).set().map(Scopes::new),
            demands,
            maybe(),
            maybe())
        .as(AuthorizationRequest::new);
  }

  @Property(tries = 300, seed = "20260201")
  void anAuthorizationRequestComesBackWhole(@ForAll("requests") AuthorizationRequest request) {
    assertComesBack(Seals.forRequests(KEY), request);
  }

  @Property(tries = 200, seed = "20260201")
  void aLogoutRequestComesBackWhole(
      @ForAll("members") MemberId member,
      @ForAll boolean hinted,
      @ForAll boolean named,
      @ForAll("maybe") Optional<String> uri,
      @ForAll("maybe") Optional<String> state,
      @ForAll("maybe") Optional<String> locales) {
    ClientId client = new ClientId("app");
    IdTokens.Hint hint = new IdTokens.Hint(member, new SessionId(GRANT.value()), client);
    assertComesBack(
        Seals.forLogouts(KEY),
        new LogoutRequest(
            hinted ? Optional.of(hint) : Optional.empty(),
            hinted || named ? Optional.of(client) : Optional.empty(),
            uri,
            state,
            locales));
  }

  @Property(tries = 200, seed = "20260201")
  void tokensAndCookiesComeBackWhole(
      @ForAll("texts") String text,
      @ForAll long generation,
      @ForAll("members") MemberId member,
      @ForAll("members") MemberId other,
      @ForAll("moments") Instant at) {
    assertComesBack(SECRETS, new Secret(text));
    assertComesBack(
        Seals.forRefreshTokens(KEY), new RefreshToken(GRANT, generation, new Secret(text)));
    assertComesBack(Seals.forHalfLogins(KEY), new HalfLogin(member, Digest.of(text), at));
    assertComesBack(Seals.forKnownAccounts(KEY), KnownAccounts.NONE.with(member).with(other));
  }

  @Property(tries = 100, seed = "20260201")
  void aValueOpensUnderNoOtherKeyAndForNoOtherPurpose(@ForAll("texts") String text) {
    String closed = SECRETS.seal(new Secret(text));

    assertThat(Seals.forNewSecrets(Digest.of("other " + text).bytes()).open(closed)).isEmpty();
    OTHER_PURPOSES.forEach(purpose -> assertThat(purpose.apply(KEY).open(closed)).isEmpty());
  }

  @Provide
  Arbitrary<String> pieces() {
    return Arbitraries.oneOf(
        Arbitraries.strings().withChars("ABQgw09-_+/=. \n").ofMaxLength(2), texts());
  }

  /** Counted from the end, where Base64 has spare bits that a lenient decoder drops. */
  @Property(tries = 3000, seed = "20260201")
  void aChangedValueNeverOpens(
      @ForAll @IntRange(max = 150) int fromEnd,
      @ForAll @IntRange(max = 3) int length,
      @ForAll("pieces") String piece) {
    String closed = SECRETS.seal(new Secret("secret"));
    int at = Math.max(0, closed.length() - fromEnd);
    String changed = new StringBuilder(closed).replace(at, at + length, piece).toString();

    assertThat(SECRETS.open(changed).isPresent()).as(changed).isEqualTo(changed.equals(closed));
  }

  @Provide
  Arbitrary<String> headers() {
    return Arbitraries.oneOf(
        texts(),
        Arbitraries.of(
            "{\"alg\":\"none\"}",
            "{\"alg\":\"dir\",\"enc\":\"A256GCM\"}",
            "{\"alg\":\"dir\",\"enc\":\"A128CBC-HS256\",\"zip\":\"DEF\"}",
            "{\"alg\":\"PBES2-HS256+A128KW\",\"enc\":\"A128CBC-HS256\",\"p2c\":2000000000,\"p2s\":\"AAAAAAAAAAA\"}",
            "{\"alg\":" + "[".repeat(50_000) + "]".repeat(50_000) + "}",
            "{\"alg\":\"dir\",\"enc\":\"A128CBC-HS256\",\"crit\":["
                + "[".repeat(50_000)
                + "]".repeat(50_000)
                + "]}"));
  }

  @Property(tries = 200, seed = "20260201")
  void noHeaderButOursIsObeyed(@ForAll("headers") String header) {
    String closed = SECRETS.seal(new Secret("secret"));
    String encoded = Base64.getUrlEncoder().withoutPadding().encodeToString(header.getBytes(UTF_8));

    assertThat(SECRETS.open(encoded + closed.substring(closed.indexOf('.')))).isEmpty();
    assertThat(SECRETS.open(header)).isEmpty();
  }

  private static <T> void assertComesBack(Seal<T> seal, T value) {
    assertThat(seal.open(seal.seal(value))).contains(value);
  }
}
