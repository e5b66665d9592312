package network.foodsharing.oauth.domain.key;

import static org.assertj.core.api.Assertions.assertThat;

import network.foodsharing.oauth.domain.Examples;
import org.junit.jupiter.api.Test;

class PublishedKeyTest {
  @Test
  void aKeyIsNeededUntilItsLastTokenExpires() {
    PublishedKey key = new PublishedKey("id", null, Examples.NOW, false);

    assertThat(key.isNeededAt(Examples.NOW.minusMillis(1))).isTrue();
    assertThat(key.isNeededAt(Examples.NOW)).isFalse();
  }
}
