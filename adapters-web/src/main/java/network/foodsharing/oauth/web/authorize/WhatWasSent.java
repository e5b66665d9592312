package network.foodsharing.oauth.web.authorize;

import static java.util.stream.Collectors.joining;

import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.domain.failure.Redaction;
import network.foodsharing.oauth.web.page.Routes;

/** Lets an app's operator compare a refused request with the registration. */
final class WhatWasSent {
  private static final int MOST_REPEATS = 2;

  private WhatWasSent() {}

  /** A sentence to follow the error's own. None for a step that carries only a ticket. */
  static String in(Parameters sent) {
    if (sent.has(Routes.TICKET)) {
      return "";
    }
    return ". The app sent "
        + value(sent, "client_id")
        + " and "
        + value(sent, "redirect_uri")
        + (sent.has("request") ? ", and a request object, whose values win" : "");
  }

  private static String value(Parameters sent, String name) {
    return sent.has(name)
        ? sent.all(name).stream()
            .limit(MOST_REPEATS)
            .map(text -> name + " “" + Redaction.forSender(text) + "”")
            .collect(joining(" and "))
        : "no " + name;
  }
}
