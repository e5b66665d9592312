package network.foodsharing.oauth.bootstrap.config;

import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Guesses which name was meant. */
final class Spelling {
  private Spelling() {}

  /** The end of a sentence about an unknown name. */
  static String hint(String wrong, Stream<String> known) {
    Comparator<String> nearest =
        Comparator.comparing(name -> LevenshteinDistance.getDefaultInstance().apply(wrong, name));
    return known.min(nearest).map(name -> ": did you mean " + name + "?").orElse(".");
  }
}
