package network.foodsharing.oauth.bootstrap.architecture;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import network.foodsharing.oauth.domain.registration.SettingCatalog;
import network.foodsharing.oauth.domain.setting.Format;
import network.foodsharing.oauth.domain.setting.Setting;
import network.foodsharing.oauth.domain.setting.Shape;
import network.foodsharing.oauth.rest.json.Json;
import network.foodsharing.oauth.web.page.Language;
import org.junit.jupiter.api.Test;

/**
 * Holds the settings in docs/openapi.yaml to their declarations, or writes them for ./scripts/tidy.
 */
class OpenApiSettingsTest {
  private static final Path FILE = Path.of("../docs/openapi.yaml");
  private static final Pattern PART =
      Pattern.compile("(?s)(?<=from the declarations\\.\n).*(?= {8}# End of the settings)");

  @Test
  void theDocumentDescribesEverySetting() throws IOException {
    String lines =
        SettingCatalog.ALL.stream()
            .filter(setting -> !setting.is(Setting.Trait.FIXED))
            .map(setting -> " ".repeat(8) + setting.key() + ": " + schemaOf(setting) + "\n")
            .collect(joining());
    if (Boolean.getBoolean("openapi.write")) {
      Files.writeString(
          FILE, PART.matcher(Files.readString(FILE)).replaceFirst(Matcher.quoteReplacement(lines)));
    }
    assertThat(PART.matcher(Files.readString(FILE)).results().map(MatchResult::group))
        .as("Run ./scripts/tidy")
        .containsExactly(lines);
  }

  private static <T> String schemaOf(Setting<T> setting) {
    ObjectNode schema = JsonNodeFactory.instance.objectNode();
    boolean required = setting.is(Setting.Trait.REQUIRED);
    boolean nullable = !required && setting.kind() != Format.Kind.FLAG;
    if (setting.isMap()) {
      types(schema, nullable, "object")
          .putObject("additionalProperties")
          .put("type", "array")
          .put("minItems", 1)
          .putObject("items")
          .put("type", "string");
    } else if (setting.kind() == Format.Kind.JWK) {
      ObjectNode keys = types(schema, nullable, "object").putObject("properties").putObject("keys");
      keys.put("type", "array").put("maxItems", setting.shape().limit());
      describe(setting.shape().format(), false, keys.putObject("items"));
    } else if (setting.isList()) {
      types(schema, nullable, "array").put("maxItems", setting.shape().limit());
      describe(setting.shape().format(), false, schema.putObject("items"));
      if (required && setting.kind() == Format.Kind.CHOICE) {
        schema.putObject("contains").put("const", setting.shape().format().choices().get(0));
      }
    } else {
      describe(setting.shape().format(), nullable, schema);
    }
    if (!required && setting.shape().count() == Shape.Count.ONE) {
      String text = setting.write(setting.defaultValue()).get(0);
      boolean bare = setting.kind() == Format.Kind.FLAG || setting.kind() == Format.Kind.NUMBER;
      schema.putRawValue("default", new RawValue(bare ? text : TextNode.valueOf(text).toString()));
    }
    return schema.put("description", Language.EN.text("help." + setting.key())).toString();
  }

  private static void describe(Format<?> format, boolean nullable, ObjectNode schema) {
    switch (format.kind()) {
      case FLAG -> types(schema, nullable, "boolean");
      case NUMBER ->
          types(schema, nullable, "integer", "string")
              .put("minimum", format.min())
              .put("maximum", format.max());
      case TEXT, URI -> types(schema, nullable, "string").put("maxLength", format.max());
      case JWK -> types(schema, nullable, "object").putArray("required").add("kty");
      case CHOICE -> {
        ArrayNode choices = schema.putArray("enum");
        format.choices().forEach(choices::add);
        if (nullable) {
          choices.addNull();
        }
      }
    }
  }

  private static ObjectNode types(ObjectNode schema, boolean nullable, String... names) {
    List<String> all =
        Stream.concat(Stream.of(names), nullable ? Stream.of("null") : Stream.empty()).toList();
    return all.size() == 1
        ? schema.put("type", all.get(0))
        : schema.set("type", Json.strings(all.stream()));
  }
}
