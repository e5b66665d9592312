package network.foodsharing.oauth.web.page;

/** The platform's pages that ours link to. */
public record PlatformLinks(
    String imprint, String privacy, String passwordReset, String signUp, String contact) {}
