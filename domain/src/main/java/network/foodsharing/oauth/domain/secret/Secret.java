package network.foodsharing.oauth.domain.secret;

/** A value that proves something to whoever holds it. It never shows in a log line. */
public record Secret(String value) {
  /** 256 random bits in hex. */
  public static Secret random() {
    return new Secret(RandomHex.ofBytes(32));
  }

  public Digest digest() {
    return Digest.of(value);
  }

  /** Compares in constant time. */
  public boolean matches(Secret other) {
    return digest().matches(other);
  }

  @Override
  public String toString() {
    return "Secret[hidden]";
  }
}
