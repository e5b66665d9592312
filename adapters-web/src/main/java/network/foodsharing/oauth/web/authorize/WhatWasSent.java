package network.foodsharing.oauth.web.authorize;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import network.foodsharing.oauth.application.protocol.Parameters;
import network.foodsharing.oauth.domain.failure.Redaction;
import network.foodsharing.oauth.domain.par.RequestUri;
import network.foodsharing.oauth.web.page.Routes;

/**
 * Lets an app's operator compare a refused request with the registration.
 *
 * @param values only what may be shown, by the name of its parameter
 */
record WhatWasSent(Optional<Parameters> values) {
  private static final String CARRIED = "sent";
  private static final String REQUEST = "request";
  private static final List<String> NAMES = List.of("client_id", "redirect_uri", REQUEST);
  private static final int MOST_REPEATS = 2;

  /** Nothing for a step that carries only a ticket, or names a pushed request. */
  static WhatWasSent in(Parameters sent) {
    boolean onlyNames =
        sent.has(Routes.TICKET) || sent.get("request_uri").flatMap(RequestUri::parse).isPresent();
    return new WhatWasSent(onlyNames ? Optional.empty() : Optional.of(shown(sent)));
  }

  /** Reads {@link #asQuery}. Anyone can write that, so it is made fit to be shown once more. */
  static WhatWasSent carriedBy(Parameters query) {
    try {
      return new WhatWasSent(
          query
              .get(CARRIED)
              .map(text -> new String(Base64.getUrlDecoder().decode(text), UTF_8))
              .map(
                  text ->
                      text.lines()
                          .map(line -> line.split("=", 2))
                          .filter(pair -> pair.length == 2)
                          .collect(groupingBy(pair -> pair[0], mapping(pair -> pair[1], toList()))))
              .map(found -> shown(new Parameters(found))));
    } catch (IllegalArgumentException damaged) {
      return new WhatWasSent(Optional.empty());
    }
  }

  /** For the language switch. It is encoded, so that no link of ours spells a refused address. */
  Map<String, String> asQuery() {
    return values
        .map(
            sent ->
                NAMES.stream()
                    .flatMap(name -> sent.all(name).stream().map(text -> name + "=" + text))
                    .collect(joining("\n", "", "\n")))
        .map(
            lines ->
                Map.of(
                    CARRIED,
                    Base64.getUrlEncoder().withoutPadding().encodeToString(lines.getBytes(UTF_8))))
        .orElse(Map.of());
  }

  /** To follow the error's own. */
  String sentence() {
    return values
        .map(
            sent ->
                ". The app sent "
                    + quote(sent, "client_id")
                    + " and "
                    + quote(sent, "redirect_uri")
                    + (sent.has(REQUEST) ? ", and a request object, whose values win" : ""))
        .orElse("");
  }

  private static Parameters shown(Parameters sent) {
    return new Parameters(
        NAMES.stream()
            .collect(
                toMap(
                    name -> name,
                    name ->
                        sent.all(name).stream()
                            .limit(MOST_REPEATS)
                            .map(text -> name.equals(REQUEST) ? "1" : Redaction.forSender(text))
                            .toList())));
  }

  private static String quote(Parameters sent, String name) {
    return sent.has(name)
        ? sent.all(name).stream().map(text -> name + " “" + text + "”").collect(joining(" and "))
        : "no " + name;
  }
}
