package network.foodsharing.oauth.persistence.password;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.secret.Secret;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhpPasswordsTest {
  private final PhpPasswords passwords = new PhpPasswords();

  static Stream<Arguments> madeByPhp() throws IOException {
    JsonNode vectors =
        new ObjectMapper()
            .readTree(PhpPasswordsTest.class.getResourceAsStream("/php-vectors.json"));
    return vectors
        .get("passwords")
        .valueStream()
        .map(
            vector ->
                Arguments.of(
                    vector.get("name").asText(),
                    vector.get("password").asText(),
                    vector.get("hash").asText()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("madeByPhp")
  void aHashMatchesItsPasswordExactlyAsTyped(String name, String password, String hash) {
    assertThat(passwords.matches(new Secret(password), Optional.of(new PasswordHash(hash))))
        .as(name)
        .isTrue();
    assertThat(passwords.matches(new Secret(password + " "), Optional.of(new PasswordHash(hash))))
        .as(name)
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "foodsharing",
        "$2y$10$short",
        "$argon2i$v=19$m=64,t=0,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw"
      })
  void anUnknownFormatMatchesNothing(String hash) {
    assertThat(passwords.matches(new Secret("foodsharing"), Optional.of(new PasswordHash(hash))))
        .isFalse();
  }
}
