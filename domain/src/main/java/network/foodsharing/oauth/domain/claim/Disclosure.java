package network.foodsharing.oauth.domain.claim;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ProtocolSettings;
import network.foodsharing.oauth.domain.member.Member;
import network.foodsharing.oauth.domain.member.Profile;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.scope.Scopes;

/** Tells what the scopes reveal about a member. A claim without a value is left out. */
public final class Disclosure {
  private final Pictures pictures;

  public Disclosure(Pictures pictures) {
    this.pictures = pictures;
  }

  public Map<Claim, ClaimValue> forUserinfo(Member member, Scopes scopes) {
    return claims(member, claim -> claim.isInUserinfo(scopes));
  }

  /** By default ID tokens carry the claims too, because the wiki reads groups only from tokens. */
  public Map<Claim, ClaimValue> forIdToken(Member member, Scopes scopes, Client client) {
    boolean wanted = client.get(ProtocolSettings.CLAIMS_IN_ID_TOKEN);
    return claims(member, claim -> wanted && claim.isInIdToken(scopes));
  }

  private Map<Claim, ClaimValue> claims(Member member, Predicate<Claim> included) {
    Map<Claim, ClaimValue> claims = new EnumMap<>(Claim.class);
    for (Claim claim : Claim.values()) {
      if (included.test(claim)) {
        valueOf(claim, member).ifPresent(value -> claims.put(claim, value));
      }
    }
    return claims;
  }

  private Optional<? extends ClaimValue> valueOf(Claim claim, Member member) {
    Profile profile = member.profile();
    return switch (claim) {
      case SUB -> Optional.of(new ClaimValue.Text(member.id().toString()));
      case PREFERRED_USERNAME -> Optional.of(new ClaimValue.Text(member.username()));
      case NAME -> profile.fullName().map(ClaimValue.Text::new);
      case GIVEN_NAME -> profile.givenName().map(ClaimValue.Text::new);
      case FAMILY_NAME -> profile.familyName().map(ClaimValue.Text::new);
      case PICTURE -> profile.photo().map(pictures::urlOf).map(ClaimValue.Text::new);
      case LOCALE -> Optional.of(new ClaimValue.Text("de-DE"));
      case EMAIL -> profile.email().map(ClaimValue.Text::new);
      case EMAIL_VERIFIED ->
          profile.email().map(email -> new ClaimValue.Flag(member.account().confirmed()));
      case REGION_IDS -> Optional.of(ids(member.regions().accepted()));
      case REGION_AMBASSADOR -> Optional.of(ids(member.regions().ambassador()));
    };
  }

  private static ClaimValue ids(Set<RegionId> regions) {
    return new ClaimValue.Texts(regions.stream().sorted().map(RegionId::toString).toList());
  }
}
