package network.foodsharing.oauth.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientAddressesTest {
  private final ClientAddresses addresses =
      new ClientAddresses(address -> address.getHostAddress().startsWith("198.51.100."));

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
