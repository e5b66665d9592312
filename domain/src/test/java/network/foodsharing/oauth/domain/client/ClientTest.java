package network.foodsharing.oauth.domain.client;

import static network.foodsharing.oauth.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.region.RegionPolicy;
import network.foodsharing.oauth.domain.secret.Secret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientTest {
  @ParameterizedTest(name = "{0}, asked {1}: public {2}, confidential {3}")
  @CsvSource({
    "https://a.example/cb, https://a.example/cb, true, true",
    "https://a.example/cb, https://a.example/cb/, false, false",
    "https://a.example/cb, http://a.example/cb, false, false",
    "https://a.example/cb, https://A.example/cb, false, false",
    "https://a.example/cb, https://a.example/cb?x=1, false, false",
    "https://a.example/cb, https://a.example:443/cb, false, false",
    "http://127.0.0.1/cb, http://127.0.0.1:65535/cb, true, false",
    "http://[::1]/cb, http://[::1]:5000/cb, true, false",
    "http://127.0.0.1, http://127.0.0.1:5000, true, false",
    "http://127.0.0.1/cb, http://127.0.0.1:65536/cb, false, false",
    "http://127.0.0.1/cb, http://127.0.0.1:80@evil.example/cb, false, false",
    "http://127.0.0.1/cb, http://127.0.0.1:5000/other, false, false",
    "http://127.0.0.1:4000/cb, http://127.0.0.1:5000/cb, false, false",
    "http://localhost/cb, http://localhost:5000/cb, true, false"
  })
  void redirectUrisMatchExactlyButForANativeAppsPort(
      String registered, String asked, boolean asPublic, boolean asConfidential) {
    assertThat(at(registered, false).matchRedirect(asked).map(MatchedUri::value))
        .isEqualTo(Optional.of(asked).filter(uri -> asPublic));
    assertThat(at(registered, true).matchRedirect(asked).isPresent()).isEqualTo(asConfidential);
  }

  @ParameterizedTest
  @CsvSource({
    "https://A.example:443/cb, https://a.example, true",
    "http://localhost:80/cb, http://localhost, true",
    "https://a.example:8443/cb, https://a.example:8443, true",
    "https://a.example:8443/cb, https://a.example, false",
    "http://127.0.0.1/cb, http://127.0.0.1:3000, true",
    "app://host/cb, app://host, true",
    "app://host/cb, app://other, false",
    "https://my_app.example/cb, https://my_app.example, true",
    "http://localhost/cb, http://localhost:5173, true",
    "org.example.app:/cb, null, false"
  })
  void anAppRunsAtTheOriginsOfItsRedirectUris(String registered, String origin, boolean expected) {
    assertThat(at(registered, false).runsAt(origin)).isEqualTo(expected);
  }

  @Test
  void aConfidentialClientNeedsItsSecretAndAPublicOneHasNone() {
    Client confidential = at(Examples.CALLBACK, true);
    assertThat(confidential.authenticates(Optional.of(Examples.SECRET), NOW)).isTrue();
    assertThat(confidential.authenticates(Optional.of(new Secret("other")), NOW)).isFalse();
    assertThat(confidential.authenticates(Optional.empty(), NOW)).isFalse();
    assertThat(at(Examples.CALLBACK, false).authenticates(Optional.empty(), NOW)).isTrue();
    assertThat(at(Examples.CALLBACK, false).authenticates(Optional.of(Examples.SECRET), NOW))
        .isFalse();
  }

  private static Client at(String uri, boolean confidential) {
    return Examples.client(
        "app", confidential, Examples.settings(true, RegionPolicy.EVERYONE, Set.of(), uri));
  }
}
