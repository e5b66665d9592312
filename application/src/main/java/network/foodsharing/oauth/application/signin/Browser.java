package network.foodsharing.oauth.application.signin;

import java.util.Optional;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.domain.session.Login;

/**
 * Where a login comes from.
 *
 * @param knownAccounts sealed, as its last login left them
 */
public record Browser(String address, Optional<Secret> knownAccounts, Optional<Login> login) {}
