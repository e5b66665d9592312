package network.foodsharing.oauth.persistence;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** One change to a text: a piece in place of up to three characters. */
public record Damage(int thousandths, int length, String piece) {
  /** Half of the changes swap one character for one of the alphabet, and so keep the form. */
  public static Arbitrary<Damage> within(String alphabet) {
    Arbitrary<Integer> places =
        Arbitraries.integers().between(0, 1000).withDistribution(RandomDistribution.uniform());
    return Arbitraries.oneOf(
        Combinators.combine(places, Arbitraries.strings().withChars(alphabet).ofLength(1))
            .as((place, piece) -> new Damage(place, 1, piece)),
        Combinators.combine(
                places,
                Arbitraries.integers().between(0, 3),
                Arbitraries.oneOf(
                    Arbitraries.strings().withChars(alphabet).ofMaxLength(4),
                    Arbitraries.strings().ofMaxLength(2)))
            .as(Damage::new));
  }

  public String applyTo(String text) {
    int at = text.length() * thousandths / 1000;
    return new StringBuilder(text).replace(at, at + length, piece).toString();
  }
}
