package network.foodsharing.oauth.domain.grant;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Counts a grant's tokens: generation 0 is its code, 1 its first refresh token, and so on. It
 * remembers when the last ones were replaced, so that they can still work for the grace time.
 */
public record Rotations(long generation, List<Replaced> recent) {
  static final Rotations NONE = new Rotations(0, List.of());

  /** Rotations within one such part of the grace time share an entry, which bounds the list. */
  private static final int PARTS = 30;

  /** The tokens from this generation up to the next entry's were replaced at this time. */
  public record Replaced(long generation, Instant at) {}

  public Rotations {
    recent = List.copyOf(recent);
  }

  Rotations first() {
    return new Rotations(1, List.of());
  }

  Rotations next(Instant now, Duration grace) {
    List<Replaced> kept = new ArrayList<>(withinGrace(now, grace).toList());
    long from = generation;
    if (!kept.isEmpty() && part(kept.get(kept.size() - 1).at(), grace) >= part(now, grace)) {
      from = kept.remove(kept.size() - 1).generation();
    }
    kept.add(new Replaced(from, now));
    return new Rotations(generation + 1, kept);
  }

  boolean forgives(long earlier, Instant now, Duration grace) {
    return withinGrace(now, grace).anyMatch(replaced -> replaced.generation() <= earlier);
  }

  private Stream<Replaced> withinGrace(Instant now, Duration grace) {
    return recent.stream().filter(replaced -> now.isBefore(replaced.at().plus(grace)));
  }

  private static long part(Instant moment, Duration grace) {
    return moment.toEpochMilli() / Math.max(1, grace.toMillis() / PARTS);
  }
}
