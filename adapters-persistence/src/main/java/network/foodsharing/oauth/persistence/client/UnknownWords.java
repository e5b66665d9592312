package network.foodsharing.oauth.persistence.client;

import static java.util.stream.Collectors.toSet;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import network.foodsharing.oauth.persistence.database.Row;

/**
 * The words in a client's row that this release cannot read. They fail that client, and no other.
 */
final class UnknownWords {
  private final Map<String, List<String>> byColumn = new HashMap<>();

  /** Reads a column's words, and notes those that the reader refuses. */
  <T> List<T> known(Row row, String column, Function<String, T> reader) throws SQLException {
    List<T> values = new ArrayList<>();
    for (String word : row.words(column)) {
      try {
        values.add(reader.apply(word));
      } catch (IllegalArgumentException unknown) {
        byColumn.computeIfAbsent(column, name -> new ArrayList<>()).add(word);
      }
    }
    return values;
  }

  Set<String> all() {
    return byColumn.isEmpty()
        ? Set.of()
        : byColumn.values().stream().flatMap(List::stream).collect(toSet());
  }

  /** A column's text: these values, then its unknown words. */
  String after(String column, Collection<?> values) {
    return Row.wordsOf(
        Stream.concat(values.stream(), byColumn.getOrDefault(column, List.of()).stream()).toList());
  }
}
