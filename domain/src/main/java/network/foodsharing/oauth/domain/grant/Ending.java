package network.foodsharing.oauth.domain.grant;

/** Why a grant was ended before its time. */
public enum Ending {
  CODE_REPLAYED(false),
  REFRESH_TOKEN_REPLAYED(false),
  /** By the app itself, which needs no telling. */
  REVOKED(false),
  ACCESS_LOST(true),
  LOGGED_OUT(true),
  DISCONNECTED(true),
  SIGNED_OUT_EVERYWHERE(true),
  CLIENT_DELETED(true);

  private final boolean toldToApp;

  Ending(boolean toldToApp) {
    this.toldToApp = toldToApp;
  }

  boolean isToldToApp() {
    return toldToApp;
  }

  /** A replay ends the tokens, but the app has not heard of it and may still have its own login. */
  public boolean isReplay() {
    return this == CODE_REPLAYED || this == REFRESH_TOKEN_REPLAYED;
  }
}
