package network.foodsharing.oauth.domain.legacy;

import java.time.Instant;
import java.util.List;

/** The PHP server's tables. We only read them, so that going back stays possible. */
public interface LegacyTables {
  List<LegacyClient> clients();

  List<LegacyConsent> consentsAfter(long row, int limit);

  /** Whether its row is there, not revoked and not expired. */
  boolean isValid(LegacyToken token, Instant now);
}
