package network.foodsharing.oauth.domain.failure;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The failures that a client keeps, newest first. Repeats share a row. When there are too many, the
 * kind with the most rows loses its oldest, so that a flood of one kind pushes out no other.
 */
public record RecentFailures(List<Failure> rows) {
  public static final int MAX_ROWS = 20;
  public static final Duration KEPT = Duration.ofDays(7);
  public static final RecentFailures NONE = new RecentFailures(List.of());

  public RecentFailures {
    List<Failure> kept = new ArrayList<>(rows);
    kept.sort(Comparator.comparing(Failure::lastAt).reversed());
    while (kept.size() > MAX_ROWS) {
      kept.remove(oldestOfTheLargestKind(kept));
    }
    rows = List.copyOf(kept);
  }

  public RecentFailures plus(List<Failure> more) {
    List<Failure> all =
        new ArrayList<>(
            more.stream()
                .map(added -> find(added).map(known -> known.plus(added)).orElse(added))
                .toList());
    rows.stream().filter(known -> more.stream().noneMatch(known::isSameAs)).forEach(all::add);
    return new RecentFailures(all);
  }

  public RecentFailures at(Instant now) {
    return new RecentFailures(
        rows.stream().filter(row -> row.lastAt().isAfter(now.minus(KEPT))).toList());
  }

  public boolean has(Failure failure) {
    return find(failure).isPresent();
  }

  private Optional<Failure> find(Failure failure) {
    return rows.stream().filter(failure::isSameAs).findFirst();
  }

  private static int oldestOfTheLargestKind(List<Failure> newestFirst) {
    Map<FailureKind, Long> sizes =
        newestFirst.stream().collect(groupingBy(Failure::kind, counting()));
    long most = Collections.max(sizes.values());
    return IntStream.range(0, newestFirst.size())
        .filter(index -> sizes.getOrDefault(newestFirst.get(index).kind(), 0L) == most)
        .max()
        .orElseThrow();
  }
}
