package network.foodsharing.oauth.domain.api;

/** The name of an API in requests and tokens. It matches byte for byte, and is never fetched. */
public record ResourceUri(String value) {
  @Override
  public String toString() {
    return value;
  }
}
