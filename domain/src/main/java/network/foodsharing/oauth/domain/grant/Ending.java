package network.foodsharing.oauth.domain.grant;

/** Why a grant was ended before its time. */
public enum Ending {
  CODE_REPLAYED,
  REFRESH_TOKEN_REPLAYED,
  ACCESS_LOST
}
