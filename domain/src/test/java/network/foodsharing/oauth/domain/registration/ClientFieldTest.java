package network.foodsharing.oauth.domain.registration;

import static network.foodsharing.oauth.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.client.Client;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClientFieldTest {
  private final Client app = Examples.client("app");

  @Test
  void aFieldIsFoundByItsKeyAlone() {
    assertThat(ClientField.withKey("redirect_uris").map(ClientField::kind))
        .contains(ClientField.Kind.LIST);
    assertThat(ClientField.withKey("REDIRECT_URIS")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void onlyAConfidentialClientKeepsTheSecret(boolean confidential) {
    ClientInput input = ClientInput.of(app).with(ClientField.CONFIDENTIAL, confidential);

    assertThat(
            Examples.registrar()
                .register(input, Examples.SECRET, Optional.empty(), NOW)
                .isConfidential())
        .isEqualTo(confidential);
  }

  @Test
  void theNameAndTheBackchannelAreHeldToTheirOwnRules() {
    ClientInput input =
        ClientInput.NOTHING
            .with(ClientField.NAME, List.of("a\tb"))
            .with(ClientField.BACKCHANNEL_LOGOUT_URI, List.of("http://localhost/"));

    assertThat(
            FlawedInput.from(() -> Examples.registrar().change(app, input, Optional.empty(), NOW)))
        .extracting(Flaw::kind)
        .containsExactly(Flaw.Kind.CONTROL_CHARACTERS, Flaw.Kind.HTTPS_ONLY);
  }
}
