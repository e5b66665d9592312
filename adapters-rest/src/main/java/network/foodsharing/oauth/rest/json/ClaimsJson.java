package network.foodsharing.oauth.rest.json;

import java.util.LinkedHashMap;
import java.util.Map;
import network.foodsharing.oauth.domain.claim.Claim;
import network.foodsharing.oauth.domain.claim.ClaimValue;

/** A member's claims as plain JSON values. */
public final class ClaimsJson {
  private ClaimsJson() {}

  public static Map<String, Object> of(Map<Claim, ClaimValue> claims) {
    Map<String, Object> json = new LinkedHashMap<>();
    claims.forEach((claim, value) -> json.put(claim.key(), plain(value)));
    return json;
  }

  private static Object plain(ClaimValue value) {
    if (value instanceof ClaimValue.Text text) {
      return text.value();
    }
    return value instanceof ClaimValue.Flag flag
        ? flag.value()
        : ((ClaimValue.Texts) value).values();
  }
}
