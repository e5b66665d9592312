package network.foodsharing.oauth.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClientAddressesTest {
  private final List<String> log = new ArrayList<>();
  private Instant now = Instant.EPOCH;
  private final InstantSource time = () -> now;
  private final ClientAddresses addresses =
      new ClientAddresses(
          address -> address.getHostAddress().startsWith("198.51.100."),
          new ProxyHints(time.withZone(ZoneOffset.UTC), log::add));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "192.0.2.1 | 192.0.2.9 | 192.0.2.1",
        "198.51.100.1 | 192.0.2.1 | 192.0.2.1",
        "198.51.100.1 | 192.0.2.9, 192.0.2.1, 198.51.100.2 | 192.0.2.1",
        "198.51.100.1 | 192.0.2.9, unknown | 198.51.100.1",
        "198.51.100.1 | 2001:db8::1 | 2001:db8::2"
      })
  void aForwardedAddressCountsOnlyAsFarAsTrustedProxiesWroteIt(
      String peer, String forwarded, String countsAs) {
    assertThat(of(peer, forwarded)).isEqualTo(of(countsAs, "")).isNotEqualTo(of("192.0.2.9", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "192.0.2.20:50123 | 192.0.2.20",
        "192.0.2.9, 192.0.2.20:80, 198.51.100.2:443 | 192.0.2.20",
        "\"192.0.2.20:50123\" | 192.0.2.20",
        "192.0.2.20, | 192.0.2.20",
        "::ffff:192.0.2.20 | 192.0.2.20",
        "::ffff:192.0.2.20:50123 | 192.0.2.20",
        "[::FFFF:c000:214]:443 | 192.0.2.20",
        "[2001:db8::1] | 2001:db8::",
        "[2001:db8::1]:50123 | 2001:db8::",
        "[2001:db8::1%eth7]:443 | 2001:db8::",
        "2001:db8::1:50123 | 2001:db8::",
        "2001:DB8:0:0:0:0:0:1:443 | 2001:db8::"
      })
  void aHopCountsInEachFormThatProxiesWrite(String forwarded, String countsAs) {
    assertThat(of("198.51.100.1", forwarded)).isEqualTo(of(countsAs, ""));
    assertThat(log).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"unknown", "unix:", "host.example:80", "192.0.2.20:http", "[2001:db8::1"})
  void aHopThatCannotBeReadIsLoggedOnceAndNotQuoted(String hop) {
    assertThat(of("198.51.100.1", "192.0.2.9, " + hop)).isEqualTo(of("198.51.100.1", hop + "x"));

    assertThat(log)
        .singleElement()
        .asString()
        .contains("198.51.100.1", "no IP address")
        .doesNotContain(hop);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "192.0.2.1 | 192.0.2.9 | 192.0.2.1",
        "198.51.100.1 | 192.0.2.9, 10.0.0.4 | 10.0.0.4",
        "198.51.100.1 | 192.0.2.9, fd00::4 | fd00::4"
      })
  void aProxyThatIsNotTrustedIsNamedWithTheSetting(String peer, String forwarded, String proxy) {
    of(peer, forwarded);

    assertThat(log)
        .singleElement()
        .asString()
        .contains(proxy, "OAUTH_TRUSTED_PROXIES")
        .doesNotContain("192.0.2.9");
  }

  @Test
  void strangersCannotFillTheLog() {
    IntStream.range(0, 200).forEach(host -> of("192.0.2." + host, "192.0.2.9"));
    assertThat(log).hasSize(10);

    now = now.plus(Duration.ofHours(1));
    of("192.0.2.0", "192.0.2.9");
    assertThat(log).hasSize(11);
  }

  private String of(String peer, String forwarded) {
    return addresses.of(
        (HttpServletRequest)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {HttpServletRequest.class},
                (proxy, method, arguments) ->
                    method.getName().equals("getRemoteAddr")
                        ? peer
                        : Collections.enumeration(List.of(forwarded))));
  }
}
