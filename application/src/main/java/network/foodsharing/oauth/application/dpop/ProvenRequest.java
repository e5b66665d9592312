package network.foodsharing.oauth.application.dpop;

import java.util.List;

/**
 * The values of a request's {@code DPoP} headers, with the method and the route that they must
 * name.
 */
public record ProvenRequest(List<String> proofs, String method, String route) {}
