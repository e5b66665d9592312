package network.foodsharing.oauth.domain.registration;

import static network.foodsharing.oauth.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.region.RegionPolicy;
import network.foodsharing.oauth.domain.registration.Flaw.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegistrarTest {
  private static final String FIRST = "https://Wiki.example.org:443/a/../Spezial:Login?x=%2f";
  private static final String SECOND = "org.example.app:/callback";

  private final Registrar registrar = Examples.registrar();
  private final ClientInput clean =
      new ClientInput(
          Map.of(
              ClientField.IDENTIFIER,
              List.of("wiki"),
              ClientField.NAME,
              List.of("Möhren <b> 👩‍🌾"),
              ClientField.REDIRECT_URIS,
              List.of(FIRST, SECOND),
              ClientField.SCOPES,
              List.of("openid"),
              ClientField.GRANT_TYPES,
              List.of("authorization_code")));

  @Test
  void pastedTextGivesTheSameClientAsCleanTextAndNoUriIsAltered() {
    ClientInput pasted =
        clean
            .with(ClientField.IDENTIFIER, List.of("\uFEFF wiki\u00A0"))
            .with(ClientField.NAME, List.of("\tMöhren <b> 👩‍🌾 \r\n"))
            .with(
                ClientField.REDIRECT_URIS,
                List.of("\r\n\u00A0" + FIRST + " \r\n\r\n" + SECOND + "\u200B\r" + FIRST + "\n"));
    assertThat(register(pasted)).isEqualTo(register(clean));
    assertThat(register(pasted).name()).isEqualTo("Möhren <b> 👩‍🌾");
    assertThat(ClientField.REDIRECT_URIS.valueIn(register(pasted))).containsExactly(FIRST, SECOND);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wiki.example.org/cb | NO_SCHEME",
        "localhost:3000/cb | NO_SCHEME",
        "//a.example/cb | NO_SCHEME",
        "http://a.example/cb | PLAIN_HTTP",
        "HTTP://localhost.a.example/cb | PLAIN_HTTP",
        "http://127.0.0.1.a.example | PLAIN_HTTP",
        "https://a.example/cb# | FRAGMENT",
        "https://*.a.example/cb | WILDCARD",
        "https://a.example/cb https://b.example/cb | SEVERAL_URIS",
        "https://a.example/cb,https://b.example | SEVERAL_URIS",
        "https://me:pw@a.example | USER_INFO",
        "JavaScript:alert(1) | FORBIDDEN_SCHEME",
        "data:text/html,x | FORBIDDEN_SCHEME",
        "https://a.example/käse | NOT_ASCII",
        "https://a.example/a b | NOT_ASCII",
        "https:/a.example | MALFORMED_URI",
        "https://a.example/%zz | MALFORMED_URI",
        "https://a.example:65536 | MALFORMED_URI"
      })
  void anUnusableUriIsNamedWithItsLineAndCause(String uri, Kind cause) {
    assertThat(flaws(clean.with(ClientField.REDIRECT_URIS, List.of(FIRST + "\r\n\r\n" + uri))))
        .containsExactly(new Flaw(ClientField.REDIRECT_URIS, cause, 3, uri));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://localhost:3000/cb",
        "http://127.0.0.1/cb",
        "http://[::1]:65535/cb",
        "myapp://callback",
        "https://a.example/cb?a=1,https://b.example"
      })
  void loopbackAndAppSchemesAreRegistrable(String uri) {
    assertThat(flaws(clean.with(ClientField.REDIRECT_URIS, List.of(uri)))).isEmpty();
  }

  @Test
  void theBackchannelNeedsHttpsUnlessBothEndsAreLocal() {
    assertThat(UriRules.flawAsBackchannel("https://a.example/logout", false)).isEmpty();
    assertThat(UriRules.flawAsBackchannel("http://127.0.0.1/logout", true)).isEmpty();
    assertThat(UriRules.flawAsBackchannel("http://127.0.0.1/logout", false))
        .contains(Kind.HTTPS_ONLY);
    assertThat(UriRules.flawAsBackchannel("http://a.example/logout", true))
        .contains(Kind.HTTPS_ONLY);
    assertThat(UriRules.flawAsBackchannel("myapp://logout", true)).contains(Kind.HTTPS_ONLY);
  }

  @Test
  void allFlawsAreToldAtOnce() {
    ClientInput bad =
        new ClientInput(
            Map.of(
                ClientField.IDENTIFIER,
                List.of("taken"),
                ClientField.NAME,
                List.of("a\nb"),
                ClientField.SCOPES,
                List.of("emial"),
                ClientField.GRANT_TYPES,
                List.of("refresh_token"),
                ClientField.REQUIRED_REGION_IDS,
                List.of("741", "9", "Köln")));
    assertThat(flaws(bad))
        .extracting(flaw -> flaw.field().key() + " " + flaw.kind() + " " + flaw.value())
        .containsExactly(
            "identifier ID_TAKEN ",
            "name CONTROL_CHARACTERS ",
            "redirect_uris REQUIRED ",
            "scopes UNKNOWN_VALUE emial",
            "scopes MUST_INCLUDE openid",
            "grant_types MUST_INCLUDE authorization_code",
            "required_region_ids UNKNOWN_REGION 9",
            "required_region_ids UNKNOWN_REGION Köln");
  }

  @ParameterizedTest
  @ValueSource(strings = {"my wiki", "-", "a/b", "käse", ".."})
  void anIdIsFitForAUrl(String id) {
    assertThat(flaws(clean.with(ClientField.IDENTIFIER, List.of(id))))
        .extracting(Flaw::kind)
        .containsExactly(Kind.ID_CHARACTERS);
  }

  @Test
  void eachLimitHoldsExactly() {
    assertLimit(ClientField.IDENTIFIER, 100, size -> List.of("a".repeat(size)));
    assertLimit(ClientField.NAME, 190, size -> List.of("🥕".repeat(size)));
    assertLimit(
        ClientField.REDIRECT_URIS,
        100,
        size -> IntStream.range(0, size).mapToObj(index -> "app:/" + index).toList());
    assertLimit(ClientField.REDIRECT_URIS, 2000, size -> List.of("app:/" + "a".repeat(size - 5)));
    assertLimit(
        ClientField.REQUIRED_REGION_IDS,
        1000,
        size -> IntStream.range(0, size).mapToObj(Integer::toString).toList());
  }

  @Test
  void aChangeKeepsWhatWasNotEnteredEvenIfItCouldNotBeEnteredToday() {
    Client old =
        Examples.client(
            "old",
            true,
            Examples.settings(
                true,
                new RegionPolicy(Examples.regions(9), true, false),
                Set.of(GrantType.values()),
                "http://a.example/cb"));
    Client renamed =
        registrar.change(
            old,
            ClientInput.NOTHING.with(ClientField.NAME, List.of("New")),
            Optional.of(new MemberId(1)),
            NOW);
    assertThat(HistoryEntry.ofChanging(old, renamed))
        .contains(
            new HistoryEntry(
                old.id(),
                NOW,
                Optional.of(new MemberId(1)),
                HistoryEntry.Event.CHANGED,
                List.of(
                    new HistoryEntry.Change(ClientField.NAME, List.of("App"), List.of("New")))));
    assertThat(
            HistoryEntry.ofChanging(
                old, registrar.change(old, ClientInput.NOTHING, Optional.empty(), NOW)))
        .isEmpty();
    assertThat(
            FlawedInput.from(
                () ->
                    registrar.change(
                        old,
                        ClientInput.NOTHING.with(ClientField.CONFIDENTIAL, false),
                        Optional.empty(),
                        NOW)))
        .containsExactly(Flaw.of(ClientField.CONFIDENTIAL, Kind.FIXED));
  }

  private void assertLimit(ClientField field, int limit, Function<Integer, List<String>> ofSize) {
    assertThat(flaws(clean.with(field, ofSize.apply(limit))))
        .extracting(Flaw::kind)
        .doesNotContain(Kind.TOO_LONG, Kind.TOO_MANY);
    assertThat(flaws(clean.with(field, ofSize.apply(limit + 1))))
        .extracting(Flaw::value)
        .containsExactly(Integer.toString(limit));
  }

  private Client register(ClientInput input) {
    return registrar.register(input, Examples.SECRET, Optional.empty(), NOW);
  }

  private List<Flaw> flaws(ClientInput input) {
    return FlawedInput.from(() -> register(input));
  }
}
