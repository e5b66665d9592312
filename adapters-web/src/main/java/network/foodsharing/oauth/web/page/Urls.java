package network.foodsharing.oauth.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.Map;

/** Adds parameters to a URL, leaving what is there as it is. */
public final class Urls {
  private Urls() {}

  public static String with(String url, Map<String, String> parameters) {
    if (parameters.isEmpty()) {
      return url;
    }
    String query =
        parameters.entrySet().stream()
            .map(parameter -> parameter.getKey() + "=" + encode(parameter.getValue()))
            .collect(joining("&"));
    return url + (url.contains("?") ? "&" : "?") + query;
  }

  public static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /** For a URL that has no fragment yet. */
  public static String withFragment(String url, Map<String, String> parameters) {
    return url + "#" + with("", parameters).substring(1);
  }
}
