package network.foodsharing.oauth.domain.client;

import java.util.Optional;

/** Who runs an app, where it is, and where it says what it does with a member's data. */
public record AppContact(
    Optional<String> operator, Optional<String> clientUri, Optional<String> policyUri) {
  public static final AppContact UNKNOWN =
      new AppContact(Optional.empty(), Optional.empty(), Optional.empty());

  public static AppContact of(Client client) {
    return new AppContact(
        client.get(DisplaySettings.OPERATOR),
        client.get(DisplaySettings.CLIENT_URI),
        client.get(DisplaySettings.POLICY_URI));
  }
}
