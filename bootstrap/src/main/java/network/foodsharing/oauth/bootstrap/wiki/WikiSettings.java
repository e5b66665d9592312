package network.foodsharing.oauth.bootstrap.wiki;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import network.foodsharing.oauth.domain.client.BasicSettings;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.web.recipe.Quoting;

/** What varies in the wiki's settings file. A file that someone has edited may lack any of it. */
record WikiSettings(
    Optional<WikiAddresses> wiki, Optional<String> issuer, Optional<Secret> secret) {
  private static final String NOTICE =
      """
      <?php
      // The OAuth server writes this file at each start, and keeps only the secret.
      // Written for: %s
      """;

  static WikiSettings parse(String php) {
    return new WikiSettings(
        valueAfter("// Written for:", php).map(WikiAddresses::new),
        valueAfter("'providerURL'\\s*=>", php),
        valueAfter("'clientsecret'\\s*=>", php).map(Secret::new));
  }

  /** The file that the client's page shows too, under a notice. */
  String toPhp() {
    String url = wiki.map(WikiAddresses::url).orElse("");
    ClientInput client =
        new WikiAddresses(url)
            .asInput()
            .with(BasicSettings.IDENTIFIER, List.of(WikiClient.ID.value()));
    String php =
        WikiAddresses.RECIPE
            .snippetsFor(client, issuer.orElse(""), secret.map(Secret::value).orElse(""))
            .get(0)
            .text();
    return NOTICE.formatted(Quoting.PHP.quote(url)) + php.substring(php.indexOf('\n') + 1);
  }

  private static Optional<String> valueAfter(String label, String php) {
    Matcher line =
        Pattern.compile("(?m)^\\h*" + label + "\\s*(" + PhpString.PATTERN + ")").matcher(php);
    return line.find()
        ? Optional.of(PhpString.unquote(line.group(1)).strip()).filter(text -> !text.isEmpty())
        : Optional.empty();
  }
}
