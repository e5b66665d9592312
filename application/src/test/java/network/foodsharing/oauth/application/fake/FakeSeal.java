package network.foodsharing.oauth.application.fake;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.domain.secret.RandomHex;

/** Hands out a random text for each value, and knows only its own texts again. */
public final class FakeSeal<T> implements Seal<T> {
  private final Map<String, T> values = new HashMap<>();

  @Override
  public String seal(T value) {
    String text = RandomHex.ofBytes(8);
    values.put(text, value);
    return text;
  }

  @Override
  public Optional<T> open(String text) {
    return Optional.ofNullable(values.get(text));
  }
}
