package network.foodsharing.oauth.domain.claim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.Profile;
import network.foodsharing.oauth.domain.scope.Scope;
import network.foodsharing.oauth.domain.scope.Scopes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisclosureTest {
  private final Pictures pictures = new Pictures("https://foodsharing.network", "/images/profile/");
  private final Disclosure disclosure = new Disclosure(pictures);
  private final Member max = Examples.member(Examples.OPEN);

  @Test
  void aClaimWithoutAValueIsLeftOutButTheRegionArraysStay() {
    Profile blank =
        new Profile(Optional.of(" "), Optional.empty(), Optional.of(""), Optional.of(""));
    Map<Claim, ClaimValue> claims =
        disclosure.forUserinfo(
            new Member(max.id(), max.account(), blank, max.role(), max.regions()), Scopes.ALL);
    assertThat(claims)
        .containsOnlyKeys(
            Claim.SUB,
            Claim.PREFERRED_USERNAME,
            Claim.LOCALE,
            Claim.REGION_IDS,
            Claim.REGION_AMBASSADOR)
        .containsEntry(Claim.REGION_IDS, new ClaimValue.Texts(List.of()));
  }

  @Test
  void anIdTokenHasTheUsernameOnlyUnderProfile() {
    Client app = Examples.client("app");
    assertThat(disclosure.forIdToken(max, Scopes.of(Scope.OPENID), app))
        .containsOnlyKeys(Claim.SUB);
    assertThat(disclosure.forIdToken(max, Scopes.of(Scope.PROFILE), app))
        .containsEntry(Claim.PREFERRED_USERNAME, new ClaimValue.Text("Max12345"));
  }

  @ParameterizedTest
  @CsvSource({
    "12345.jpg, /images/profile/12345.jpg",
    "/api/uploads/1b9d-4f, /api/uploads/1b9d-4f",
    "mein bild?ä.jpg, /images/profile/mein%20bild%3F%C3%A4.jpg"
  })
  void aPhotoIsAnUploadOrAnOldFileName(String photo, String path) {
    assertThat(pictures.urlOf(photo)).isEqualTo("https://foodsharing.network" + path);
  }
}
