package network.foodsharing.oauth.persistence.password;

import java.util.Optional;
import network.foodsharing.oauth.application.port.PasswordChecker;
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

  private final Slots slots;

  /** Uses up to a third of the heap, and no more threads than there are cores. */
  public PhpPasswords() {
    long fitting = Runtime.getRuntime().maxMemory() / 3 / 1024 / DECOY.kibibytes();
    this.slots =
        new Slots(
            (int) Math.max(1, Math.min(fitting, Runtime.getRuntime().availableProcessors())),
            "password checks");
  }

  @Override
  public boolean matches(Secret password, Optional<PasswordHash> stored) {
    Optional<PhpHash> hash = stored.flatMap(found -> PhpHash.parse(found.encoded()));
    if (stored.isPresent() && hash.isEmpty()) {
      LOG.warn("A stored hash has a format that cannot be checked");
    }
    PhpHash checked = hash.orElse(DECOY);
    return slots.use(
            1 + (checked.kibibytes() - 1) / DECOY.kibibytes(), () -> checked.matches(password))
        && hash.isPresent();
  }
}
