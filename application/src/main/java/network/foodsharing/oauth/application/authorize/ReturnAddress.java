package network.foodsharing.oauth.application.authorize;

import java.util.Optional;
import network.foodsharing.oauth.domain.client.MatchedUri;

/** Where and how the app gets its answer. */
public record ReturnAddress(MatchedUri uri, ResponseMode mode, Optional<String> state) {}
