package network.foodsharing.oauth.bootstrap.wiki;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.database.Scripts;

/** What varies in the wiki's settings file. A file that someone has edited may lack any of it. */
record WikiSettings(
    Optional<WikiAddresses> wiki, Optional<String> issuer, Optional<Secret> secret) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

  static WikiSettings parse(String php) {
    return new WikiSettings(
        valueAfter("// Written for:", php).map(WikiAddresses::new),
        valueAfter("'providerURL'\\s*=>", php),
        valueAfter("'clientsecret'\\s*=>", php).map(Secret::new));
  }

  String toPhp() {
    Map<String, String> values =
        Map.of(
            "wiki", wiki.map(WikiAddresses::url).orElse(""),
            "issuer", issuer.orElse(""),
            "client", WikiClient.ID.value(),
            "secret", secret.map(Secret::value).orElse(""));
    return PLACEHOLDER
        .matcher(Scripts.read(WikiSettings.class, "/wiki-settings.php"))
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    PhpString.quote(requireNonNull(values.get(name.group(1))))));
  }

  private static Optional<String> valueAfter(String label, String php) {
    Matcher line =
        Pattern.compile("(?m)^\\h*" + label + "\\s*(" + PhpString.PATTERN + ")").matcher(php);
    return line.find()
        ? Optional.of(PhpString.unquote(line.group(1)).strip()).filter(text -> !text.isEmpty())
        : Optional.empty();
  }
}
