package network.foodsharing.oauth.persistence.database;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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

  private final ResultSet result;

  private Row(ResultSet result) {
    this.result = result;
  }

  public static <T> RowMapper<T> as(Reader<T> reader) {
    return (result, context) -> reader.read(new Row(result));
  }

  public static byte[] bytesOf(String hex) {
    return HexFormat.of().parseHex(hex);
  }

  public static String wordsOf(Collection<?> values) {
    return values.stream().map(Object::toString).collect(joining(" "));
  }

  public String text(String column) throws SQLException {
    return result.getString(column);
  }

  public Optional<String> optionalText(String column) throws SQLException {
    return Optional.ofNullable(result.getString(column));
  }

  public long number(String column) throws SQLException {
    return result.getLong(column);
  }

  public Optional<Long> optionalNumber(String column) throws SQLException {
    long value = result.getLong(column);
    return result.wasNull() ? Optional.empty() : Optional.of(value);
  }

  public boolean flag(String column) throws SQLException {
    return result.getBoolean(column);
  }

  public Instant time(String column) throws SQLException {
    return Instant.ofEpochMilli(result.getLong(column));
  }

  public byte[] bytes(String column) throws SQLException {
    return result.getBytes(column);
  }

  public String hex(String column) throws SQLException {
    return HexFormat.of().formatHex(bytes(column));
  }

  public Digest digest(String column) throws SQLException {
    return new Digest(hex(column));
  }

  public Optional<Digest> optionalDigest(String column) throws SQLException {
    return Optional.ofNullable(result.getBytes(column))
        .map(bytes -> new Digest(HexFormat.of().formatHex(bytes)));
  }

  public Stream<String> words(String column) throws SQLException {
    return optionalText(column).filter(text -> !text.isEmpty()).stream()
        .flatMap(text -> Arrays.stream(text.split(" ")));
  }

  public Set<RegionId> regionIds(String column) throws SQLException {
    return words(column).map(id -> new RegionId(Long.parseLong(id))).collect(toSet());
  }
}
