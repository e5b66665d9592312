package network.foodsharing.oauth.application.admin;

import java.util.Optional;
import network.foodsharing.oauth.application.port.SecurityLog;
import network.foodsharing.oauth.application.signin.SignedIn;
import network.foodsharing.oauth.domain.registration.AdminPolicy;
import network.foodsharing.oauth.domain.secret.Secret;

/** Tells whether a login, as just read, or a token may manage clients. */
public final class RecognizeAdmin {
  private final AdminPolicy policy;
  private final Optional<Secret> token;

  private final SecurityLog log;

  public RecognizeAdmin(AdminPolicy policy, Optional<Secret> token, SecurityLog log) {
    this.log = log;
    this.policy = policy;
    this.token = token;
  }

  /** For the server's own commands: whoever runs those holds the database's password anyway. */
  public static Admin operator() {
    return new Admin(Optional.empty());
  }

  public Optional<Admin> byLogin(SignedIn signedIn) {
    return Optional.of(signedIn.member())
        .filter(policy::admits)
        .map(member -> new Admin(Optional.of(member.id())));
  }

  public Optional<Admin> byToken(Secret presented) {
    Optional<Admin> admin = token.filter(presented::matches).map(right -> operator());
    if (admin.isEmpty()) {
      log.record(
          SecurityLog.Event.ADMIN_TOKEN_REFUSED,
          Optional.empty(),
          Optional.empty(),
          Optional.empty());
    }
    return admin;
  }
}
