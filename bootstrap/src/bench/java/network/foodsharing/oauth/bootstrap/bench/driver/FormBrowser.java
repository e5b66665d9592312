package network.foodsharing.oauth.bootstrap.bench.driver;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A browser without scripts. It keeps cookies, and follows redirects that stay on the server. */
public final class FormBrowser {
  private static final int MAX_REDIRECTS = 10;
  private static final int MAX_FORMS = 4;

  private final CookieJar cookies = new CookieJar();

  public void setCookie(String line) {
    cookies.accept(line);
  }

  public WireReply open(Wire wire, URI address) throws IOException {
    return follow(wire, keepCookies(wire.get(address, headers(address))));
  }

  /** Returns the answer as it is, even a redirect. */
  public WireReply submit(Wire wire, WireReply page, URI action, Map<String, String> fields)
      throws IOException {
    List<String> headers = headers(action);
    headers.add("Origin: " + page.origin());
    return keepCookies(wire.post(action, headers, fields));
  }

  /** Opens an address, and goes through the login and consent forms that stand in the way. */
  public WireReply openAs(LoadTarget.User user, Wire wire, URI address) throws IOException {
    WireReply page = open(wire, address);
    for (int step = 0; step < MAX_FORMS && page.location().isEmpty(); step++) {
      Optional<HtmlForm> form =
          HtmlForm.first(page, found -> found.isLogin() || found.has("decision"));
      if (form.isEmpty()) {
        break;
      }
      page = follow(wire, submit(wire, page, form.get().action(), form.get().filledIn(user)));
    }
    return page;
  }

  private WireReply follow(Wire wire, WireReply first) throws IOException {
    WireReply page = first;
    for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
      Optional<URI> next =
          page.location()
              .filter(to -> first.address().getRawAuthority().equals(to.getRawAuthority()));
      if (next.isEmpty()) {
        return page;
      }
      page = keepCookies(wire.get(next.get(), headers(next.get())));
    }
    throw page.failure("the redirects do not end");
  }

  private List<String> headers(URI address) {
    List<String> headers = new ArrayList<>(List.of("Accept: text/html"));
    cookies.headerFor(address).ifPresent(headers::add);
    return headers;
  }

  private WireReply keepCookies(WireReply reply) {
    reply.headers().getOrDefault("set-cookie", List.of()).forEach(cookies::accept);
    return reply;
  }
}
