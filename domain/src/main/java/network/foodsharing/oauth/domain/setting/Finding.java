package network.foodsharing.oauth.domain.setting;

/**
 * An objection with what it is about.
 *
 * @param value the entry at fault, or the limit that was passed; else empty
 */
public record Finding(Objection objection, String value) {}
