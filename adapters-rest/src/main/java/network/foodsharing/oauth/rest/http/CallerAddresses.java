package network.foodsharing.oauth.rest.http;

import jakarta.servlet.http.HttpServletRequest;

/** Tells where a request comes from, behind trusted proxies too. */
public interface CallerAddresses {
  String of(HttpServletRequest request);
}
