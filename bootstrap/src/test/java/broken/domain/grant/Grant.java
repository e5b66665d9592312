package broken.domain.grant;

/** Breaks the architecture's rules on purpose, as do the other classes under {@code broken}. */
public class Grant {
  /** A repository. */
  public interface Grants {}

  public java.util.Optional<Grant> parent;
  public broken.application.GrantManager manager;

  public void setExpiry(java.sql.Connection connection) {
    System.out.println(
        java.time.Instant.now() + System.getenv("X") + new java.util.Random().nextInt());
  }
}
