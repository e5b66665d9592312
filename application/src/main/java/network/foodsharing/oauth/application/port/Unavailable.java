package network.foodsharing.oauth.application.port;

import network.foodsharing.oauth.domain.client.Client;

/**
 * A passing fault, such as a database that cannot be reached. It says nothing about the request.
 */
public final class Unavailable extends RuntimeException {
  public Unavailable(String what) {
    super(what);
  }

  public Unavailable(String what, Throwable cause) {
    super(what, cause);
  }

  public static Unavailable forUnknownSettings(Client client) {
    return new Unavailable(
        "The client "
            + client.id()
            + " has settings that this release does not know: upgrade this node");
  }
}
