package network.foodsharing.oauth.persistence.password;

import java.util.Optional;
import network.foodsharing.oauth.application.port.PasswordChecker;
import network.foodsharing.oauth.application.port.Unavailable;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.secret.Secret;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks passwords against PHP's hashes, no more at once than memory and cores allow. */
public final class PhpPasswords implements PasswordChecker {
  private static final Logger LOG = LoggerFactory.getLogger(PhpPasswords.class);

  /** Costs what the platform's hashes cost, and stands in where there is none. */
  private static final PhpHash DECOY =
      PhpHash.parse("$argon2i$v=19$m=65536,t=4,p=1$" + "A".repeat(22) + "$" + "A".repeat(43))
          .orElseThrow();

  private static final int HEAP_MIB = (int) (Runtime.getRuntime().maxMemory() >> 20);

  /** A third of the heap, in MiB. There is one heap, so members and clients share it. */
  private static final WorkLimit MEMORY = new WorkLimit(HEAP_MIB / 3, "password checks");

  /** A queue of its own, so that logins do not stand in front of a client's secret. */
  private final WorkLimit cores =
      new WorkLimit(Runtime.getRuntime().availableProcessors(), "password checks");

  @Override
  public boolean matches(Secret password, Optional<PasswordHash> stored) {
    Optional<PhpHash> hash = stored.flatMap(found -> PhpHash.parse(found.encoded()));
    if (stored.isPresent() && hash.isEmpty()) {
      LOG.warn("A stored hash has a format that cannot be checked");
    }
    PhpHash checked = hash.orElse(DECOY);
    int mebibytes = checked.kibibytes() / 1024;
    if (mebibytes > HEAP_MIB / 2) {
      throw new Unavailable(
          "A password hash takes "
              + mebibytes
              + " MiB, over half the heap: raise -Xmx in JAVA_OPTS");
    }
    return cores.use(1, () -> MEMORY.use(mebibytes, () -> checked.matches(password)))
        && hash.isPresent();
  }
}
