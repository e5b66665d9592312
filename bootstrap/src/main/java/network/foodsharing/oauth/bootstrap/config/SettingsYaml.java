package network.foodsharing.oauth.bootstrap.config;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.persistence.file.PrivateFiles;
import network.foodsharing.oauth.persistence.file.TextFiles;

/** The operator's YAML file. What it would take a guess to read stops the start. */
record SettingsYaml(Path path) {
  static final String VARIABLE = "OAUTH_SETTINGS_FILE";
  static final List<String> DROPWIZARD_SECTIONS = List.of("server", "logging");
  static final YAMLMapper YAML =
      YAMLMapper.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  JsonNode read() {
    try {
      String text = TextFiles.read(path);
      JsonNode settings = onlyDocumentOf(text);
      keepAsWritten(text, settings);
      return settings;
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      // The parser's own message quotes the line, which may hold a password.
      throw new SetupProblem(
          path
              + " is not valid YAML near line "
              + line
              + ": look for a tab, a no-break space, an open quote or a repeated name.",
          e);
    } catch (IOException e) {
      throw new SetupProblem(about("cannot be read (" + PrivateFiles.reason(e) + ")."), e);
    }
  }

  /** A file that sets nothing was cut short or not filled in, and would start the demo. */
  private JsonNode onlyDocumentOf(String text) throws IOException {
    List<JsonNode> documents = new ArrayList<>();
    try (YAMLParser parser = YAML.getFactory().createParser(text)) {
      while (parser.nextToken() != null) {
        JsonNode document = YAML.readTree(parser);
        if (setsAnything(document)) {
          documents.add(document);
        }
      }
    }
    if (documents.size() != 1) {
      throw new SetupProblem(
          about(
              documents.isEmpty()
                  ? "sets nothing: fill it in, or unset the variable."
                  : "holds several documents: remove the --- between them."));
    }
    return documents.get(0);
  }

  private static boolean setsAnything(JsonNode node) {
    return node.isObject()
        ? node.valueStream().anyMatch(SettingsYaml::setsAnything)
        : node.isArray() || (!node.isNull() && !node.asText().isBlank());
  }

  /** YAML would make 83 of the password 0123, and true of the password yes. */
  private void keepAsWritten(String text, JsonNode settings) throws IOException {
    try (YAMLParser parser = YAML.getFactory().createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (parser.isCurrentAlias()) {
          throw new SetupProblem(
              about(
                  "has an alias in line "
                      + parser.currentTokenLocation().getLineNr()
                      + ": write the value out, in quotes if it begins with *."));
        }
        JsonPointer place = parser.getParsingContext().pathAsPointer();
        if ((token.isNumeric() || token.isBoolean())
            && !place.matches()
            && !DROPWIZARD_SECTIONS.contains(place.getMatchingProperty())
            && settings.at(place.head()) instanceof ObjectNode section) {
          section.put(place.last().getMatchingProperty(), parser.getText());
        }
      }
    }
  }

  private String about(String fault) {
    return path + ", named in " + VARIABLE + ", " + fault;
  }
}
