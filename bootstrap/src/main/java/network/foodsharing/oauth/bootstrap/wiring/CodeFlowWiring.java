package network.foodsharing.oauth.bootstrap.wiring;

import java.util.List;
import network.foodsharing.oauth.application.token.ExchangeCode;
import network.foodsharing.oauth.application.token.RefreshTokens;
import network.foodsharing.oauth.application.token.Settlement;
import network.foodsharing.oauth.domain.grant.Lifetimes;
import network.foodsharing.oauth.rest.token.CodeHandler;
import network.foodsharing.oauth.rest.token.GrantHandler;
import network.foodsharing.oauth.rest.token.RefreshHandler;

/** The manual's two grant types, which are composed in as any other. */
record CodeFlowWiring(CommonWiring common) implements Extension {
  @Override
  public List<GrantHandler> grantHandlers() {
    Lifetimes lifetimes = common.settings().lifetimes();
    Settlement settlement = common.settlement();
    return List.of(
        new CodeHandler(new ExchangeCode(settlement, lifetimes), common.failures()),
        new RefreshHandler(
            new RefreshTokens(
                common.refreshTokens(), common.legacyTrade(), settlement, lifetimes)));
  }
}
