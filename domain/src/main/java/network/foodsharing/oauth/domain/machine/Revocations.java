package network.foodsharing.oauth.domain.machine;

/**
 * The machine tokens that were revoked, until they expire. They go by id, since anyone can spell an
 * ES256 signature another way.
 */
public interface Revocations {
  /** False if it was revoked already. */
  boolean add(MachineToken token);

  boolean include(MachineToken token);
}
