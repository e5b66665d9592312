package network.foodsharing.oauth.domain.member;

import java.util.Optional;

/** What a member has told the platform about themselves. A blank value counts as none. */
public record Profile(
    Optional<String> givenName,
    Optional<String> familyName,
    Optional<String> email,
    Optional<String> photo) {
  public Profile {
    givenName = filled(givenName);
    familyName = filled(familyName);
    email = filled(email);
    photo = filled(photo);
  }

  public Optional<String> fullName() {
    return filled(Optional.of(givenName.orElse("") + " " + familyName.orElse("")));
  }

  private static Optional<String> filled(Optional<String> text) {
    return text.map(String::strip).filter(value -> !value.isEmpty());
  }
}
