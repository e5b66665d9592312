package network.foodsharing.oauth.rest.admin;

import java.security.Principal;
import network.foodsharing.oauth.application.admin.Admin;
import network.foodsharing.oauth.domain.member.MemberId;

/** The admin behind this request. */
public record ApiCaller(Admin admin) implements Principal {
  @Override
  public String getName() {
    return admin.member().map(MemberId::toString).orElse("admin token");
  }
}
