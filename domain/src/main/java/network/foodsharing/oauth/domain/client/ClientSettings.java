package network.foodsharing.oauth.domain.client;

import java.util.List;
import java.util.Set;
import network.foodsharing.oauth.domain.region.RegionPolicy;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.domain.setting.SettingValues;

/**
 * All that an admin can change about a client, with the settings that belong together read as one.
 */
public record ClientSettings(SettingValues values, RegionPolicy regionPolicy) {
  /** The policy is made once, since a sweep asks for it at every grant. */
  public ClientSettings {
    // What is settled at registration is the client's own, and no part of this.
    values = values.with(BasicSettings.IDENTIFIER, "").with(BasicSettings.CONFIDENTIAL, true);
    if (!regionPolicy.equals(policyIn(values))) {
      throw new IllegalArgumentException("The policy is not that of the values");
    }
  }

  public ClientSettings(SettingValues values) {
    this(values, policyIn(values));
  }

  /** Leaves every other setting at its default. */
  @Deprecated
  public ClientSettings(
      String name,
      boolean active,
      List<RedirectUri> redirectUris,
      Scopes scopes,
      Set<GrantType> grantTypes,
      RegionPolicy regionPolicy,
      Set<ClientOption> options,
      LogoutUris logout) {
    this(
        ClientOption.write(options, SettingValues.DEFAULTS)
            .with(BasicSettings.NAME, name)
            .with(BasicSettings.ACTIVE, active)
            .with(BasicSettings.REDIRECT_URIS, List.copyOf(redirectUris))
            .with(BasicSettings.SCOPES, scopes.values())
            .with(BasicSettings.GRANT_TYPES, Set.copyOf(grantTypes))
            .with(RegionSettings.REQUIRED_REGION_IDS, regionPolicy.regions())
            .with(RegionSettings.INCLUDE_SUBREGIONS, regionPolicy.includeSubregions())
            .with(RegionSettings.AMBASSADORS_ONLY, regionPolicy.ambassadorsOnly())
            .with(ProtocolSettings.POST_LOGOUT_REDIRECT_URIS, logout.afterLogout())
            .with(ProtocolSettings.BACKCHANNEL_LOGOUT_URI, logout.backchannel()));
  }

  public String name() {
    return values.get(BasicSettings.NAME);
  }

  public boolean active() {
    return values.get(BasicSettings.ACTIVE);
  }

  public List<RedirectUri> redirectUris() {
    return values.get(BasicSettings.REDIRECT_URIS);
  }

  public Scopes scopes() {
    return new Scopes(values.get(BasicSettings.SCOPES));
  }

  public Set<GrantType> grantTypes() {
    return values.get(BasicSettings.GRANT_TYPES);
  }

  public LogoutUris logout() {
    return new LogoutUris(
        values.get(ProtocolSettings.POST_LOGOUT_REDIRECT_URIS),
        values.get(ProtocolSettings.BACKCHANNEL_LOGOUT_URI));
  }

  @Deprecated
  public Set<ClientOption> options() {
    return ClientOption.in(values);
  }

  public <T> ClientSettings with(Setting<T> setting, T value) {
    return new ClientSettings(values.with(setting, value));
  }

  private static RegionPolicy policyIn(SettingValues values) {
    return new RegionPolicy(
        values.get(RegionSettings.REQUIRED_REGION_IDS),
        values.get(RegionSettings.INCLUDE_SUBREGIONS),
        values.get(RegionSettings.AMBASSADORS_ONLY));
  }
}
