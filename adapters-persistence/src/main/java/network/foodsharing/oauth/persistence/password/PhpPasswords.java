package network.foodsharing.oauth.persistence.password;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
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

  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private final int slots;
  private final Semaphore free;

  /** Uses up to a third of the heap, and no more threads than there are cores. */
  public PhpPasswords() {
    long fitting = Runtime.getRuntime().maxMemory() / 3 / 1024 / DECOY.kibibytes();
    this.slots = (int) Math.max(1, Math.min(fitting, Runtime.getRuntime().availableProcessors()));
    this.free = new Semaphore(slots, true);
  }

  @Override
  public boolean matches(Secret password, Optional<PasswordHash> stored) {
    Optional<PhpHash> hash = stored.flatMap(found -> PhpHash.parse(found.encoded()));
    if (stored.isPresent() && hash.isEmpty()) {
      LOG.warn("A member's password hash has a format that cannot be checked");
    }
    return check(hash.orElse(DECOY), password) && hash.isPresent();
  }

  private boolean check(PhpHash hash, Secret password) {
    int needed = Math.min(slots, 1 + (hash.kibibytes() - 1) / DECOY.kibibytes());
    try {
      if (!free.tryAcquire(needed, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new Unavailable("Too many logins at once");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The server is stopping", e);
    }
    try {
      return hash.matches(password);
    } finally {
      free.release(needed);
    }
  }
}
