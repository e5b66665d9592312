package network.foodsharing.oauth.domain.setting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * How many entries a setting's value has, and how it is made of them. Outside the domain, every
 * value is a list of texts: one for each entry.
 *
 * @param limit the most entries
 */
public record Shape<T>(
    Format<?> format,
    Count count,
    int limit,
    Function<List<String>, Optional<T>> read,
    Function<T, List<String>> write) {
  public enum Count {
    ONE,
    OPTIONAL,
    LIST,
    /** A list of {@link MapEntry} texts, which the API shows as an object of arrays. */
    MAP
  }

  static <E> Shape<E> one(Format<E> format) {
    return new Shape<>(
        format,
        Count.ONE,
        1,
        texts -> only(format, texts),
        value -> List.of(format.print().apply(value)));
  }

  static <E> Shape<Optional<E>> optional(Format<E> format) {
    return new Shape<>(
        format,
        Count.OPTIONAL,
        1,
        texts -> Optional.of(only(format, texts)).filter(Optional::isPresent),
        value -> value.map(format.print()).stream().toList());
  }

  static <E> Shape<List<E>> list(Format<E> format, int limit) {
    return new Shape<>(
        format,
        Count.LIST,
        limit,
        texts -> all(format, texts),
        value -> value.stream().map(format.print()).toList());
  }

  static <E> Shape<Set<E>> set(Format<E> format, int limit, Comparator<E> order) {
    return new Shape<>(
        format,
        Count.LIST,
        limit,
        texts -> all(format, texts).map(Set::copyOf),
        value -> value.stream().sorted(order).map(format.print()).toList());
  }

  static <E, T> Shape<T> map(
      Format<E> format, int limit, Function<List<E>, T> of, Function<T, List<E>> entries) {
    return new Shape<>(
        format,
        Count.MAP,
        limit,
        texts -> all(format, texts).map(of),
        value -> entries.apply(value).stream().map(format.print()).toList());
  }

  private static <E> Optional<E> only(Format<E> format, List<String> texts) {
    return texts.size() == 1 ? format.read(texts.get(0)) : Optional.empty();
  }

  private static <E> Optional<List<E>> all(Format<E> format, List<String> texts) {
    List<E> entries = new ArrayList<>(texts.size());
    for (String text : texts) {
      format.read(text).ifPresent(entries::add);
    }
    return entries.size() == texts.size() ? Optional.of(List.copyOf(entries)) : Optional.empty();
  }
}
