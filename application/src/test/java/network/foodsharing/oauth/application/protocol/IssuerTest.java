package network.foodsharing.oauth.application.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IssuerTest {
  @ParameterizedTest
  @CsvSource({
    "https://example.org/sso, /sso, true, false",
    "http://localhost:8080, '', false, true"
  })
  void everythingFollowsFromTheConfiguredAddress(
      String address, String path, boolean https, boolean loopback) {
    Issuer issuer = new Issuer(URI.create(address));

    assertThat(issuer.value()).isEqualTo(address);
    assertThat(issuer.url("/oauth/token")).isEqualTo(address + "/oauth/token");
    assertThat(issuer.path()).isEqualTo(path);
    assertThat(issuer.isHttps()).isEqualTo(https);
    assertThat(issuer.isLoopback()).isEqualTo(loopback);
  }
}
