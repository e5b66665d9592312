package network.foodsharing.oauth.web.recipe;

import network.foodsharing.oauth.web.page.Language;

/** A recipe's text in each language of the pages. */
public record Words(String de, String en) {
  public String in(Language language) {
    return switch (language) {
      case DE -> de;
      case EN -> en;
    };
  }
}
