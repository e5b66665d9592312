package network.foodsharing.oauth.persistence.database;

import static java.util.stream.Collectors.joining;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.secret.Digest;
import org.jdbi.v3.core.mapper.RowMapper;

/**
 * One row, read in the forms that our tables use: times as milliseconds since 1970, which no time
 * zone can shift; ids and digests as bytes; lists as words with spaces between them.
 */
public final class Row {
  /** Builds a value from a row. */
  public interface Reader<T> {
    T read(Row row) throws SQLException;
  }

  interface Positions {
    int of(String column) throws SQLException;
  }

  private final ResultSet result;
  private final Positions positions;

  Row(ResultSet result, Positions positions) {
    this.positions = positions;
    this.result = result;
  }

  public static <T> RowMapper<T> as(Reader<T> reader) {
    return (result, context) -> reader.read(new Row(result, result::findColumn));
  }

  public static byte[] bytesOf(String hex) {
    return HexFormat.of().parseHex(hex);
  }

  public static String wordsOf(Collection<?> values) {
    return values.stream().map(Object::toString).collect(joining(" "));
  }

  /**
   * A list for IN. Thousands of numbers are written into the statement, since binding each is slow.
   */
  public static String numbersOf(LongStream values) {
    return values.sorted().mapToObj(Long::toString).collect(joining(","));
  }

  public String text(String column) throws SQLException {
    return result.getString(positions.of(column));
  }

  public Optional<String> optionalText(String column) throws SQLException {
    return Optional.ofNullable(result.getString(positions.of(column)));
  }

  public long number(String column) throws SQLException {
    return result.getLong(positions.of(column));
  }

  public Optional<Long> optionalNumber(String column) throws SQLException {
    long value = result.getLong(positions.of(column));
    return result.wasNull() ? Optional.empty() : Optional.of(value);
  }

  public boolean flag(String column) throws SQLException {
    return result.getBoolean(positions.of(column));
  }

  public Instant time(String column) throws SQLException {
    return Instant.ofEpochMilli(result.getLong(positions.of(column)));
  }

  public byte[] bytes(String column) throws SQLException {
    return result.getBytes(positions.of(column));
  }

  public String hex(String column) throws SQLException {
    return HexFormat.of().formatHex(bytes(column));
  }

  public Digest digest(String column) throws SQLException {
    return new Digest(hex(column));
  }

  public Optional<Digest> optionalDigest(String column) throws SQLException {
    return Optional.ofNullable(result.getBytes(positions.of(column)))
        .map(bytes -> new Digest(HexFormat.of().formatHex(bytes)));
  }

  public List<String> words(String column) throws SQLException {
    String text = result.getString(positions.of(column));
    return text == null || text.isEmpty() ? List.of() : Arrays.asList(text.split(" ", -1));
  }

  /** A loop, because this runs several times for each request. */
  public <T> List<T> words(String column, Function<String, T> reader) throws SQLException {
    List<T> values = new ArrayList<>();
    for (String word : words(column)) {
      values.add(reader.apply(word));
    }
    return values;
  }

  public Set<RegionId> regionIds(String column) throws SQLException {
    return Set.copyOf(words(column, id -> new RegionId(Long.parseLong(id))));
  }
}
