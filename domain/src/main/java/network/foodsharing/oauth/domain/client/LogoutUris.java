package network.foodsharing.oauth.domain.client;

import java.util.List;
import java.util.Optional;

/** Where a member may be sent after logout, and where the app wants to hear of one. */
public record LogoutUris(List<RedirectUri> afterLogout, Optional<RedirectUri> backchannel) {
  public static final LogoutUris NONE = new LogoutUris(List.of(), Optional.empty());

  public LogoutUris {
    afterLogout = List.copyOf(afterLogout);
  }
}
