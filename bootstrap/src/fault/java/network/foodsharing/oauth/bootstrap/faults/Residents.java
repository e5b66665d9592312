package network.foodsharing.oauth.bootstrap.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static network.foodsharing.oauth.bootstrap.faults.Calls.retry;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import network.foodsharing.oauth.bootstrap.faults.App.Tokens;
import network.foodsharing.oauth.bootstrap.faults.Calls.Answer;
import network.foodsharing.oauth.bootstrap.faults.Event.Kind;
import network.foodsharing.oauth.bootstrap.faults.Event.Result;

/**
 * Members who stay signed in throughout, to an app that is limited to a region and listens for
 * logout tokens. Nothing in a run gives cause to sign them out.
 */
final class Residents {
  private static final String CLIENT = "regional";

  private record Resident(Visitor browser, AtomicReference<Tokens> tokens) {}

  private final History history;
  private final String proxy;
  private final App app;
  private final List<Resident> residents = new CopyOnWriteArrayList<>();

  /** Signs them in, which must be before the first fault. */
  Residents(Calls calls, Layout layout, History history) throws IOException {
    this.history = history;
    this.proxy = layout.issuer();
    HttpServer listener =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), layout.logoutListener()), 0);
    listener.createContext("/", this::noteLogoutToken);
    listener.start();
    this.app =
        App.register(
                calls,
                proxy,
                CLIENT,
                "\"required_region_ids\": [" + Fixtures.CITY + "], \"include_subregions\": true,",
                "\"backchannel_logout_uri\": \"http://"
                    + Layout.address(layout.logoutListener())
                    + "/\",")
            .orElseThrow();
    for (int number = 0; number < Fixtures.RESIDENTS; number++) {
      Visitor browser = new Visitor(calls, proxy, Fixtures.FIRST_RESIDENT + number);
      int grant = history.nextGrant();
      Answer answer =
          app.exchange(proxy, grant, browser.fetchCode(CLIENT, Kind.PAGE).orElseThrow()).join();
      residents.add(new Resident(browser, new AtomicReference<>(Tokens.from(answer, grant, 1))));
    }
  }

  void runWhile(BooleanSupplier running) {
    for (int turn = 0; running.getAsBoolean(); turn++) {
      refresh(residents.get(turn % residents.size()));
      Waiting.pause(50, 150);
    }
  }

  /** After the last fault, each must still have their tokens, their login and their consent. */
  void revisitAll() {
    for (Resident resident : residents) {
      refresh(resident);
      retry(() -> resident.browser().signInSilently(CLIENT, resident.tokens().get().grant()));
    }
  }

  private void refresh(Resident resident) {
    Tokens held = resident.tokens().get();
    app.userinfo(proxy, held).join();
    Answer answer = retry(() -> app.refresh(proxy, held));
    if (answer.is(Result.ACCEPTED)) {
      resident.tokens().set(Tokens.from(answer, held.grant(), held.serial() + 1));
    }
  }

  private void noteLogoutToken(HttpExchange exchange) throws IOException {
    try (exchange) {
      String payload =
          new String(exchange.getRequestBody().readAllBytes(), UTF_8).split("\\.", -1)[1];
      String member =
          Fixtures.field(new String(Base64.getUrlDecoder().decode(payload), UTF_8), "sub");
      Resident resident = residents.get(Integer.parseInt(member) - Fixtures.FIRST_RESIDENT);
      history.note(Kind.LOGOUT_TOKEN, resident.tokens().get().grant(), history.now());
      exchange.sendResponseHeaders(200, -1);
    }
  }
}
