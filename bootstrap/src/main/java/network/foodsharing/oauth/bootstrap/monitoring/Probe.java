package network.foodsharing.oauth.bootstrap.monitoring;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;

/** Answers 200, or 503 with what stands in the way. */
final class Probe extends HttpServlet {
  private final Supplier<Optional<String>> obstacle;

  Probe(Supplier<Optional<String>> obstacle) {
    this.obstacle = obstacle;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Optional<String> found = obstacle.get();
    response.setStatus(found.isEmpty() ? 200 : 503);
    response.setContentType("text/plain;charset=utf-8");
    response.setHeader("Cache-Control", "no-store");
    response.getWriter().write(found.orElse("OK") + "\n");
  }

  /** HAProxy asks with OPTIONS unless it is told otherwise, and a servlet would always say 200. */
  @Override
  protected void doOptions(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    doGet(request, response);
  }
}
