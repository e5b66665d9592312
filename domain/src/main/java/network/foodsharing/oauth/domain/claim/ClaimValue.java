package network.foodsharing.oauth.domain.claim;

import java.util.List;

/** The value of a claim. */
public sealed interface ClaimValue {
  record Text(String value) implements ClaimValue {}

  record Flag(boolean value) implements ClaimValue {}

  record Texts(List<String> values) implements ClaimValue {}
}
