package network.foodsharing.oauth.domain.legacy;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.ClientSecret;
import network.foodsharing.oauth.domain.client.ClientSettings;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.client.KeptSecret;
import network.foodsharing.oauth.domain.client.ProtocolSettings;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.client.RegionSettings;
import network.foodsharing.oauth.domain.client.RegistrableUris;
import network.foodsharing.oauth.domain.client.Revision;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.setting.Objection;
import network.foodsharing.oauth.domain.setting.SettingValues;

/** A client as the PHP server stored it. A list that could not be read is absent. */
public record LegacyClient(
    String id,
    String name,
    boolean confidential,
    boolean active,
    Optional<List<String>> redirectUris,
    Optional<List<String>> scopes,
    Optional<List<String>> regionIds,
    Optional<PasswordHash> secretHash,
    Optional<MemberId> changedBy,
    Instant createdAt) {
  /** We would not register these today, but they did work, and they match only exactly. */
  private static final Set<Objection> TOLERATED =
      Set.of(Objection.PLAIN_HTTP, Objection.WILDCARD, Objection.USER_INFO);

  public enum Obstacle {
    UNUSABLE_ID,
    UNREADABLE_LIST,
    NO_USABLE_REDIRECT_URI,
    NO_SECRET
  }

  /** Unreadable regions stop the import, since dropping them would admit everyone. */
  public Optional<Obstacle> obstacle() {
    if (ClientId.parse(id).isEmpty()) {
      return Optional.of(Obstacle.UNUSABLE_ID);
    }
    if (redirectUris.isEmpty()
        || scopes.isEmpty()
        || regionIds
            .filter(ids -> ids.stream().allMatch(region -> RegionId.parse(region).isPresent()))
            .isEmpty()) {
      return Optional.of(Obstacle.UNREADABLE_LIST);
    }
    if (redirectUris.get().stream().noneMatch(LegacyClient::isUsable)) {
      return Optional.of(Obstacle.NO_USABLE_REDIRECT_URI);
    }
    return confidential && secretHash.isEmpty()
        ? Optional.of(Obstacle.NO_SECRET)
        : Optional.empty();
  }

  public List<String> droppedUris() {
    return redirectUris.orElse(List.of()).stream().filter(uri -> !isUsable(uri)).toList();
  }

  /**
   * The PHP server gave every client refresh tokens and plain PKCE, whatever it was set to.
   * Settings that it did not have keep their defaults.
   */
  public Client toClient(Instant now) {
    SettingValues settings =
        SettingValues.DEFAULTS
            .with(BasicSettings.NAME, name.isBlank() ? id : name)
            .with(BasicSettings.ACTIVE, active)
            .with(
                BasicSettings.REDIRECT_URIS,
                redirectUris.orElseThrow().stream()
                    .filter(LegacyClient::isUsable)
                    .distinct()
                    .map(RedirectUri::new)
                    .toList())
            .with(
                BasicSettings.SCOPES,
                Scopes.parse("openid " + String.join(" ", scopes.orElseThrow()))
                    .within(Scopes.MANUAL)
                    .values())
            .with(
                BasicSettings.GRANT_TYPES,
                Set.of(GrantType.AUTHORIZATION_CODE, GrantType.REFRESH_TOKEN))
            .with(
                RegionSettings.REQUIRED_REGION_IDS,
                regionIds.orElseThrow().stream()
                    .flatMap(region -> RegionId.parse(region).stream())
                    .collect(toSet()))
            .with(ProtocolSettings.ALLOW_PLAIN_PKCE, true)
            .with(ProtocolSettings.LEGACY_LENIENCY, true);
    Optional<ClientSecret> secret =
        secretHash
            .filter(hash -> confidential)
            .map(hash -> new ClientSecret(new KeptSecret.PhpHashed(hash), Optional.empty()));
    return new Client(
        new ClientId(id),
        secret,
        new ClientSettings(settings),
        new Revision(1, changedBy, createdAt, now, true));
  }

  private static boolean isUsable(String uri) {
    // The rules stop at the first flaw, and a wildcard must not hide a graver one.
    return !uri.matches("[^:]*\\*.*")
        && RegistrableUris.objectionAsRedirect(uri.replace('*', 'x'))
            .map(TOLERATED::contains)
            .orElse(true);
  }
}
