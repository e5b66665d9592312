package network.foodsharing.oauth.bootstrap.finality;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import network.foodsharing.oauth.bootstrap.harness.Reply;
import network.foodsharing.oauth.bootstrap.harness.TestApp;

/** One authorization request, and every use of what came of it. One thread has it at a time. */
final class SignIn {
  /** The times are {@link System#nanoTime}, from before the request and after the answer. */
  record Call(String name, long began, long ended, int status, boolean accepted) {
    boolean isRefused() {
      return !accepted && status != 503;
    }
  }

  final List<Call> calls = new ArrayList<>();
  private String code;
  private Reply tokens;

  SignIn(String name, Supplier<Reply> authorize) {
    long began = System.nanoTime();
    Reply reply = authorize.get();
    code = reply.status() == 303 ? reply.returned("code") : null;
    calls.add(new Call(name, began, System.nanoTime(), reply.status(), code != null));
  }

  Call authorization() {
    return calls.get(0);
  }

  Reply tokens() {
    return tokens;
  }

  /** Exchanges the code if it still waits, and else refreshes. */
  void advance(TestApp app) {
    if (code != null) {
      String waiting = code;
      // Even an exchange that fails may spend the code, and a second one would end the grant.
      code = null;
      keep(call("exchange", () -> app.exchange(waiting)));
    } else if (tokens != null) {
      keep(call("refresh", () -> app.refresh(tokens)));
    }
  }

  void readUserinfo(TestApp app) {
    if (tokens != null) {
      call("userinfo", () -> app.userinfo(tokens));
    }
  }

  private void keep(Reply reply) {
    tokens = reply.status() == 200 ? reply : tokens;
  }

  private Reply call(String name, Supplier<Reply> request) {
    long began = System.nanoTime();
    Reply reply = request.get();
    calls.add(new Call(name, began, System.nanoTime(), reply.status(), reply.status() == 200));
    return reply;
  }
}
