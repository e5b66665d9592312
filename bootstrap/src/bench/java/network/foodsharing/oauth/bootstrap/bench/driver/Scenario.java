package network.foodsharing.oauth.bootstrap.bench.driver;

import java.io.IOException;
import java.util.Locale;

/** The three kinds of load that providers are compared by. */
public enum Scenario implements Loops.Step<AppUser> {
  USERINFO,
  REFRESH,
  SIGNIN;

  public static Scenario named(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public void take(Wire wire, AppUser user) throws IOException {
    switch (this) {
      case USERINFO -> user.userinfo(wire);
      case REFRESH -> user.refresh(wire);
      case SIGNIN -> user.signIn(wire);
    }
  }
}
