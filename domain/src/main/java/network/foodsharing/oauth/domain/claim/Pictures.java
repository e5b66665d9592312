package network.foodsharing.oauth.domain.claim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** Turns the platform's {@code photo} column into a URL. */
public record Pictures(String platformUrl, String fileNamePrefix) {
  String urlOf(String photo) {
    String path = photo.startsWith("/") ? photo : fileNamePrefix + photo;
    return platformUrl + URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
