package network.foodsharing.oauth.web.admin;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.admin.PreviewClaims;
import network.foodsharing.oauth.domain.claim.Claim;
import network.foodsharing.oauth.domain.claim.ClaimValue;

/** What an app would be told about a member. Without lines, it would be told nothing. */
record ClaimsView(List<Line> lines) {
  record Line(String claim, List<String> shown, boolean userinfoOnly) {}

  static ClaimsView of(Optional<PreviewClaims.Claims> preview) {
    return new ClaimsView(preview.map(ClaimsView::lines).orElse(List.of()));
  }

  /** Every ID token names its subject, whatever else it holds. */
  private static List<Line> lines(PreviewClaims.Claims claims) {
    return claims.userinfo().entrySet().stream()
        .map(
            claim ->
                new Line(
                    claim.getKey().key(),
                    texts(claim.getValue()),
                    claim.getKey() != Claim.SUB && !claims.idToken().containsKey(claim.getKey())))
        .toList();
  }

  private static List<String> texts(ClaimValue value) {
    if (value instanceof ClaimValue.Text text) {
      return List.of(text.value());
    }
    return value instanceof ClaimValue.Flag flag
        ? List.of(Boolean.toString(flag.value()))
        : ((ClaimValue.Texts) value).values();
  }
}
