package network.foodsharing.oauth.web.page;

/** The links at the top of a signed-in member's pages. */
public record Menu(boolean admin) {}
