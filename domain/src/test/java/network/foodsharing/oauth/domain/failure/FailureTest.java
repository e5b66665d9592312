package network.foodsharing.oauth.domain.failure;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.region.RegionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureTest {
  private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
  private final Client client =
      Examples.client(
          "app",
          true,
          Examples.settings(
              true,
              RegionPolicy.EVERYONE,
              Set.of(),
              "https://a.example/other",
              "https://a.example/cb",
              "https://w.example/?title=Spezial:Login",
              "http://127.0.0.1:9000/cb"));

  @ParameterizedTest
  @CsvSource({
    "https://a.example/cb/, TRAILING_SLASH, true",
    "https://a.example//cb, DOUBLED_SLASH, true",
    "https://a.example/CB, CASE, true",
    "https://A.example/cb, CASE, true",
    "http://a.example/cb/, SCHEME TRAILING_SLASH, false",
    "https://www.a.example/cb, WWW, false",
    "https://a.example:443/cb, PORT, true",
    "https://a.example:8443/cb, PORT, false",
    "http://localhost:9000/cb, LOOPBACK_NAME, false",
    "https://a.example/elsewhere, PATH, true",
    "https://a.example/cb?x=1#y, QUERY FRAGMENT, true",
    "'https://a.example/cb ', SPACE, true",
    "https://w.example/?title=Special:Login, QUERY, true",
    "https://w.example/?title=Spezial%3ALogin, ENCODING, true",
    "https%3A%2F%2Fa.example%2Fcb, ENCODING, false",
    "https://a.example@stranger.example/cb, '', false",
    "https://a.example.stranger.example/cb, '', false"
  })
  void aNearMissSaysWhatDiffersAndOnlyAKnownOriginIsSuggested(
      String sent, String differences, boolean suggested) {
    Failure failure = address(sent, NOW);
    assertThat(failure.nearMisses().stream().sorted().map(NearMiss::name).collect(joining(" ")))
        .isEqualTo(differences);
    assertThat(failure.liesOnAnOriginOf(client)).isEqualTo(suggested);
  }

  @ParameterizedTest
  @CsvSource({
    "https://me:pw@a.example/cb?key=pw&pw&b=#pw, https://a.example/cb?key=&…&b=",
    "https://me:p/w@a.example/cb, https://a.example/cb",
    "https://me:p@w@a.example/cb, https://a.example/cb",
    "me:pw@a.example/cb, a.example/cb",
    "https:/me:pw@a.example/cb, https:/a.example/cb",
    "https:///me:pw@a.example/cb, https:///a.example/cb",
    "https://a.example/cb https://me:pw@b.example/cb, https://a.example/cb https://b.example/cb",
    "https://a.example/cb;jsessionid=p/w, https://a.example/cb;jsessionid=",
    "password&password=p/w&scope=openid, password&password=&scope=",
    "https://a.example:8443/@max, https://a.example:8443/@max",
    "https://a.example/cb;jsessionid=pw, https://a.example/cb;jsessionid=",
    "https%3A%2F%2Fme%3Apw%40a.example%2Fcb%3Fkey%3Dpw, https%3A%2F%2Fa.example%2Fcb",
    "https://a.example/0123456789abcdef0123456789abcdef/cb, https://a.example/…/cb",
    "openid eyJhbGciOiJub25lIn0.e30., openid …",
    "a\u202Eb, a�b"
  })
  void aDetailHoldsNoCredential(String sent, String detail) {
    assertThat(address(sent, NOW).detail()).isEqualTo(detail);
  }

  @Property(tries = 2000, seed = "20260201")
  void anyTextYieldsAShortVisibleDetail(@ForAll @StringLength(max = 400) String text) {
    Failure failure = address("https://a.example" + text, NOW);
    assertThat(failure.detail()).matches("[^\\p{C}#]{0,200}");
  }

  @ParameterizedTest
  @CsvSource({
    "UNREGISTERED_REDIRECT_URI, http://127.0.0.1:5555/cb/, TRAILING_SLASH",
    "UNREGISTERED_REDIRECT_URI, http://localhost:5555/cb, LOOPBACK_NAME",
    "UNREGISTERED_REDIRECT_URI, https://a.example:8443/cb, PORT",
    "OTHER_REDIRECT_URI, http://127.0.0.1:5555/cb, PORT"
  })
  void aPortThatTheAppMayPickIsNotBlamed(FailureKind kind, String sent, NearMiss difference) {
    Client nativeApp =
        Examples.client(
            "app",
            false,
            Examples.settings(
                true,
                RegionPolicy.EVERYONE,
                Set.of(),
                "http://127.0.0.1/cb",
                "https://a.example/cb"));

    assertThat(Failure.of(nativeApp, kind, sent, NOW).nearMisses()).containsExactly(difference);
  }

  @Test
  void repeatsShareARowAndAFloodPushesOutNoOtherKind() {
    Failure secret = Failure.of(client, FailureKind.WRONG_SECRET, "", NOW);
    RecentFailures recent = RecentFailures.NONE.plus(List.of(secret)).plus(List.of(secret));
    for (int i = 1; i <= 100; i++) {
      recent = recent.plus(List.of(address("https://a.example/" + i, NOW.plusSeconds(i))));
    }

    assertThat(recent.rows()).hasSize(20);
    assertThat(recent.rows().get(0).detail()).endsWith("/100");
    assertThat(recent.rows().get(19).count()).isEqualTo(2);
    assertThat(recent.at(NOW.plus(Duration.ofDays(7))).rows()).hasSize(19);
  }

  private Failure address(String sent, Instant at) {
    return Failure.of(client, FailureKind.UNREGISTERED_REDIRECT_URI, sent, at);
  }
}
