package network.foodsharing.oauth.domain.api;

/** The API that an access token is addressed to. */
public record Audience(ApiId id, ResourceUri uri) {}
