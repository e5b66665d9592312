package network.foodsharing.oauth.application.authorize;

import java.util.Optional;

/** A sealed request for the next page to carry, and the languages that the app asked for. */
public record Ticket(String sealed, Optional<String> uiLocales) {}
