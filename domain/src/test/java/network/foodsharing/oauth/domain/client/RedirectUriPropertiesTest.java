package network.foodsharing.oauth.domain.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.region.RegionPolicy;
import network.foodsharing.oauth.domain.registration.UriRules;

class RedirectUriPropertiesTest {
  private static final String WEB = "https://app.example.org/callback?x=1";
  private static final String NATIVE = "http://127.0.0.1/callback";

  /** Good addresses with up to three pieces put in, each in place of up to five characters. */
  @Provide
  Arbitrary<String> addresses() {
    Arbitrary<String> pieces =
        Arbitraries.oneOf(
            Arbitraries.of(
                "",
                "@",
                "#",
                "*",
                "\\",
                "/",
                "//",
                ":",
                ":80",
                ":0",
                ":65536",
                ".",
                "..",
                "?",
                "%",
                "%2F",
                "%00",
                " ",
                "\n",
                "\t",
                "[",
                "]",
                "|",
                "s",
                "A",
                ".example.net",
                "javascript:",
                "data:",
                "localhost"),
            Arbitraries.strings().ofMaxLength(2));
    Arbitrary<List<Edit>> edits =
        Combinators.combine(
                Arbitraries.integers().between(0, 40), Arbitraries.integers().between(0, 5), pieces)
            .as(Edit::new)
            .list()
            .ofMaxSize(3);
    return Combinators.combine(
            Arbitraries.of(
                WEB,
                NATIVE,
                "http://127.0.0.1:8080/callback",
                "http://[::1]/callback",
                "http://localhost:3000/",
                "org.example.app:/callback"),
            edits)
        .as(
            (start, all) -> {
              String text = start;
              for (Edit edit : all) {
                text = edit.applyTo(text);
              }
              return text;
            });
  }

  record Edit(int at, int length, String piece) {
    String applyTo(String text) {
      int from = Math.min(at, text.length());
      return text.substring(0, from)
          + piece
          + text.substring(Math.min(from + length, text.length()));
    }
  }

  @Property(tries = 5000, seed = "20260201")
  void whatMayBeRegisteredIsSafeAndMatchesItself(@ForAll("addresses") String text) {
    boolean registrable = UriRules.flawAsRedirect(text).isEmpty();
    Statistics.collect(registrable);
    Statistics.coverage(
        seen -> {
          seen.check(true).percentage(share -> share > 10);
          seen.check(false).percentage(share -> share > 10);
        });
    if (!registrable) {
      return;
    }
    String lower = text.toLowerCase(Locale.ROOT);
    assertThat(lower)
        .matches("[a-z][a-z0-9+.-]*:[!-~&&[^#*\\\\]]+")
        .doesNotMatch("(javascript|data):.*")
        .doesNotMatch("[^:]*://[^/?]*@.*");
    if (lower.startsWith("http:")) {
      assertThat(lower).matches("http://(localhost|127[0-9.]+|\\[::1])(:[0-9]*)?([/?].*)?");
    }
    assertThat(client(true, text).matchRedirect(text).map(MatchedUri::value)).contains(text);
  }

  @Property(tries = 5000, seed = "20260201")
  void aChangedAddressMatchesOnlyIfAPublicClientAddedItsLoopbackPort(
      @ForAll("addresses") String text, @ForAll boolean confidential) {
    Matcher port = Pattern.compile("http://127\\.0\\.0\\.1:([1-9]\\d{0,4})/callback").matcher(text);
    boolean ownPort = !confidential && port.matches() && Integer.parseInt(port.group(1)) < 65_536;

    assertThat(client(confidential, WEB, NATIVE).matchRedirect(text).isPresent())
        .isEqualTo(text.equals(WEB) || text.equals(NATIVE) || ownPort);
  }

  @Property(seed = "20260201")
  void aNativeAppMayPickEveryPortThatExists(@ForAll @IntRange(min = -1, max = 65_536) int port) {
    assertThat(
            client(false, NATIVE)
                .matchRedirect("http://127.0.0.1:" + port + "/callback")
                .isPresent())
        .isEqualTo(port >= 1 && port <= 65_535);
  }

  /** Every client is asked for each cross-origin call, so one odd address would fail them all. */
  @Property(tries = 2000, seed = "20260201")
  void noStoredAddressKeepsAClientFromTellingItsOrigins(@ForAll("addresses") String text) {
    Assume.that(text.matches("[^\\x00-\\x20]+"));
    Client client = client(false, text, WEB);

    assertThat(client.runsAt("https://app.example.org")).isTrue();
    assertThat(client.runsAt("null")).isFalse();
  }

  private static Client client(boolean confidential, String... uris) {
    return Examples.client(
        "app", confidential, Examples.settings(true, RegionPolicy.EVERYONE, Set.of(), uris));
  }
}
