package network.foodsharing.oauth.domain.claim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.scope.Scopes;
import org.junit.jupiter.api.Test;

class ClaimTest {
  @Test
  void userinfoHoldsTheSubjectAndOnlyWhatTheScopesReveal() {
    Map<Claim, ClaimValue> claims =
        new Disclosure(new Pictures("https://example.org", "/"))
            .forUserinfo(Examples.member(Examples.OPEN), Scopes.parse("email"));

    assertThat(claims)
        .isEqualTo(
            Map.of(
                Claim.SUB, new ClaimValue.Text("12345"),
                Claim.PREFERRED_USERNAME, new ClaimValue.Text("Max12345"),
                Claim.EMAIL, new ClaimValue.Text("max@example.org"),
                Claim.EMAIL_VERIFIED, new ClaimValue.Flag(true)));
  }

  @Test
  void aClaimsNameLeadsToItsScope() {
    assertThat(
            Claim.scopesHolding(Set.of(Claim.PICTURE.key(), "region_ids", "EMAIL", "shoe_size"))
                .text())
        .isEqualTo("profile regions");
  }
}
