package network.foodsharing.oauth.domain.api;

import network.foodsharing.oauth.domain.secret.RandomHex;

/**
 * Names a client for as long as it has one resource URI. Grants and consents hold this, so whoever
 * has that URI later inherits none of them.
 */
public record ApiId(String value) {
  public static ApiId random() {
    return new ApiId(RandomHex.ofBytes(16));
  }

  @Override
  public String toString() {
    return value;
  }
}
