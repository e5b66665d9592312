package network.foodsharing.oauth.domain.throttle;

import java.text.Normalizer;
import java.util.Locale;

/** Tells which typed addresses would find the same account, whether or not there is one. */
public interface EmailSpellings {
  /** Without case, accents and invisible characters, for where no database can be asked. */
  EmailSpellings FOLDED =
      email ->
          Normalizer.normalize(email, Normalizer.Form.NFKD)
              .replaceAll("[\\p{M}\\p{C}]", "")
              .strip()
              .toUpperCase(Locale.ROOT);

  /** The same text for all spellings of one address. */
  String keyOf(String email);
}
