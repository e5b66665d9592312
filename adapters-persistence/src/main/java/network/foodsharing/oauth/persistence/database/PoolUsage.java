package network.foodsharing.oauth.persistence.database;

/** A pool's connections at one moment, and the threads that wait for one. */
public record PoolUsage(int active, int idle, int waiting, int size) {
  static final PoolUsage NONE = new PoolUsage(0, 0, 0, 0);
}
