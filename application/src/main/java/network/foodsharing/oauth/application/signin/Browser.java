package network.foodsharing.oauth.application.signin;

import java.util.Optional;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.session.Login;

/**
 * Where a login comes from.
 *
 * @param knownAccounts sealed, as its last login left them
 * @param login the one that its cookies stand for, if it holds
 * @param id the same for all its tabs, before and after a login
 * @param cookie the login cookie that it sent, whether or not that still works
 */
public record Browser(
    String address,
    Optional<Secret> knownAccounts,
    Optional<Login> login,
    Digest id,
    Optional<Digest> cookie) {
  /** One that will not be known again. */
  @Deprecated
  public Browser(String address, Optional<Secret> knownAccounts, Optional<Login> login) {
    this(address, knownAccounts, login, Secret.random().digest(), login.map(Login::cookie));
  }
}
