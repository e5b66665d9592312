package network.foodsharing.oauth.bootstrap.connection;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of one request's body, weighed as they come. */
final class WeighedBody {
  private final HeapAllowance allowance;
  private byte[] bytes = new byte[0];
  private int size;
  private long items;

  /** The query's parameters count too, since they are parsed along with the body. */
  WeighedBody(HeapAllowance allowance, @Nullable String query) {
    this.allowance = allowance;
    for (int at = 0; query != null && at < query.length(); at++) {
      count(query.charAt(at));
    }
  }

  /** Returns false if there is no memory for it. */
  boolean add(ByteBuffer part) {
    int length = part.remaining();
    for (int at = part.position(); at < part.limit(); at++) {
      count(part.get(at));
    }
    if (!allowance.growTo(2L * (size + length) + items * HeapAllowance.PER_ITEM)) {
      return false;
    }
    if (size + length > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + length, 2 * size));
    }
    part.get(part.position(), bytes, size, length);
    size += length;
    return true;
  }

  ByteBuffer content() {
    return ByteBuffer.wrap(bytes, 0, size);
  }

  private void count(int character) {
    if (character == '&' || character == ',') {
      items++;
    }
  }
}
