package network.foodsharing.oauth.application.legacy;

import network.foodsharing.oauth.domain.legacy.LegacyClient;
import network.foodsharing.oauth.domain.legacy.LegacyConsent;

/** Hears how an import goes. */
public interface ImportReport {
  enum Fate {
    IMPORTED,
    /** It was imported before, and any edit since stands. */
    ALREADY_THERE,
    DELETED_HERE,
    /** A client that was made here has its id. */
    ID_TAKEN
  }

  enum ConsentObstacle {
    CLIENT_NOT_IMPORTED,
    UNREADABLE_SCOPES
  }

  void client(LegacyClient client, Fate fate);

  void clientNotTaken(LegacyClient client, LegacyClient.Obstacle obstacle);

  /** One batch is done. Consents that are settled were imported, given or withdrawn here before. */
  void consents(int imported, int settled);

  void consentNotTaken(LegacyConsent consent, ConsentObstacle obstacle);
}
