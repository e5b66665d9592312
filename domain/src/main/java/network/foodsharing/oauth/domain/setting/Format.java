package network.foodsharing.oauth.domain.setting;

import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * The kind of one entry, and how it reads and prints as text.
 *
 * @param choices the entries that a choice offers, in their order
 * @param min the least number
 * @param max the greatest number, or the most characters
 * @param check for new entries only, so that a stored one still loads when the check gets stricter
 */
public record Format<E>(
    Kind kind,
    List<String> choices,
    long min,
    long max,
    Function<String, Optional<E>> parse,
    Function<E, String> print,
    BiFunction<String, Surroundings, Optional<Finding>> check) {
  private static final long MAX_ID = 4_294_967_295L;

  public enum Kind {
    FLAG,
    CHOICE,
    NUMBER,
    TEXT,
    URI,
    /** A public key. A list of them is a JWK set in the API. */
    JWK
  }

  public static Format<Boolean> flag() {
    return new Format<>(
        Kind.FLAG,
        List.of(),
        0,
        0,
        text -> Optional.of(text).filter(Set.of("true", "false")::contains).map(Boolean::valueOf),
        Object::toString,
        (text, around) -> Optional.empty());
  }

  /** Each goes by its name in lower case. */
  public static <E extends Enum<E>> Format<E> choice(Collection<E> offered) {
    return choice(offered, constant -> constant.name().toLowerCase(Locale.ROOT));
  }

  public static <E> Format<E> choice(Collection<E> offered, Function<E, String> print) {
    Map<String, E> byName = offered.stream().collect(toMap(print, constant -> constant));
    return new Format<>(
        Kind.CHOICE,
        offered.stream().map(print).toList(),
        0,
        0,
        text -> Optional.ofNullable(byName.get(text)),
        print,
        (text, around) ->
            byName.containsKey(text)
                ? Optional.empty()
                : Optional.of(Objection.UNKNOWN_VALUE.about(text)));
  }

  public static Format<Integer> number(int min, int max) {
    return whole(min, max, Math::toIntExact, Integer::longValue);
  }

  /** A number whose upper limit is the server's to set. */
  public static Format<Integer> numberUpTo(int min, ToLongFunction<Surroundings> max) {
    Format<Integer> any = number(min, Integer.MAX_VALUE);
    return new Format<>(
        any.kind,
        any.choices,
        any.min,
        any.max,
        any.parse,
        any.print,
        (text, around) -> findingInNumber(text, min, Math.min(any.max, max.applyAsLong(around))));
  }

  /** An id of the platform. */
  public static <E> Format<E> id(LongFunction<E> of, ToLongFunction<E> value) {
    return whole(0, MAX_ID, of, value);
  }

  /** One line. */
  public static Format<String> text(int maxLength) {
    return new Format<>(
        Kind.TEXT,
        List.of(),
        0,
        maxLength,
        Optional::of,
        text -> text,
        (text, around) -> findingInText(text, maxLength));
  }

  public static <E> Format<E> uri(
      int maxLength,
      Function<String, E> of,
      BiFunction<String, Surroundings, Optional<Objection>> check) {
    return new Format<>(
        Kind.URI,
        List.of(),
        0,
        maxLength,
        text -> Optional.of(of.apply(text)),
        Object::toString,
        (text, around) ->
            check
                .apply(text, around)
                .map(
                    objection ->
                        objection.about(objection == Objection.TOO_LONG ? maxLength : text)));
  }

  /** With one more check, which is asked if this format's own has no objection. */
  public Format<E> only(Predicate<String> allowed, Objection otherwise) {
    return new Format<>(
        kind,
        choices,
        min,
        max,
        parse,
        print,
        (text, around) ->
            check
                .apply(text, around)
                .or(
                    () ->
                        allowed.test(text) ? Optional.empty() : Optional.of(otherwise.about(""))));
  }

  /** With one objection in the place of all of its own. */
  public Format<E> objecting(Objection objection) {
    return new Format<>(
        kind,
        choices,
        min,
        max,
        parse,
        print,
        (text, around) -> check.apply(text, around).map(found -> objection.about(text)));
  }

  private static <E> Format<E> whole(
      long min, long max, LongFunction<E> of, ToLongFunction<E> value) {
    return new Format<>(
        Kind.NUMBER,
        List.of(),
        min,
        max,
        text -> Optional.of(of.apply(Long.parseLong(text))),
        entry -> Long.toString(value.applyAsLong(entry)),
        (text, around) -> findingInNumber(text, min, max));
  }

  private static Optional<Finding> findingInNumber(String text, long min, long max) {
    if (!text.matches("-?[0-9]+")) {
      return Optional.of(Objection.NOT_A_NUMBER.about(text));
    }
    boolean fits = text.length() < 19 && Long.parseLong(text) >= min && Long.parseLong(text) <= max;
    return fits ? Optional.empty() : Optional.of(Objection.OUT_OF_RANGE.about(min + " - " + max));
  }

  private static Optional<Finding> findingInText(String text, int maxLength) {
    if (text.codePointCount(0, text.length()) > maxLength) {
      return Optional.of(Objection.TOO_LONG.about(maxLength));
    }
    boolean plain =
        text.codePoints()
            .noneMatch(
                c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE);
    return plain ? Optional.empty() : Optional.of(Objection.CONTROL_CHARACTERS.about(""));
  }

  /** Nothing for a text that is no such entry. */
  Optional<E> read(String text) {
    try {
      return parse.apply(text);
    } catch (IllegalArgumentException | ArithmeticException unreadable) {
      return Optional.empty();
    }
  }
}
