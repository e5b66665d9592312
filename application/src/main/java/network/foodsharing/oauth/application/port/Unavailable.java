package network.foodsharing.oauth.application.port;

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
}
