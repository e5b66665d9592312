package network.foodsharing.oauth.bootstrap.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Collects events from all threads, on one clock. */
final class History {
  private final long start = System.nanoTime();
  private final List<Event> events = new ArrayList<>();
  private final AtomicInteger grants = new AtomicInteger();

  long now() {
    return TimeUnit.NANOSECONDS.toMicros(System.nanoTime() - start);
  }

  synchronized void add(Event event) {
    events.add(event);
  }

  /** For what is no request, and has lasted until now. */
  void note(Event.Kind kind, int grant, long began) {
    add(new Event(kind, grant, 0, began, now(), 0, Event.Result.ACCEPTED));
  }

  /** A number for a new grant. */
  int nextGrant() {
    return grants.incrementAndGet();
  }

  synchronized List<Event> events() {
    return List.copyOf(events);
  }

  void writeTo(Path file) throws IOException {
    Files.write(file, events().stream().map(Event::line).toList());
  }

  static List<Event> read(Path file) throws IOException {
    return Files.readAllLines(file).stream().map(Event::parse).toList();
  }
}
