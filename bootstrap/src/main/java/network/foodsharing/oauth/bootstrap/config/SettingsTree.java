package network.foodsharing.oauth.bootstrap.config;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.port.SetupProblem;

/**
 * Lays the operator's file over the defaults, and the variables over both. Variables go into the
 * parsed tree, so no character in a password can be taken for YAML.
 */
final class SettingsTree {
  private final ObjectNode root;

  SettingsTree(Map<String, String> variables) {
    refuseUnknown(variables.keySet());
    root = defaults();
    Optional.ofNullable(variables.get(SettingsYaml.VARIABLE))
        .filter(name -> !name.isBlank())
        .map(name -> Path.of(name.strip()))
        .ifPresent(file -> merge(root, new SettingsYaml(file).read(), "", file));
    for (Setting setting : Setting.values()) {
      String value = variables.getOrDefault(setting.variable(), "");
      if (!value.isBlank()) {
        put(setting, value);
      }
    }
  }

  /** As it was given, but for the line end that a file or a Windows editor leaves behind. */
  Optional<String> raw(Setting setting) {
    JsonNode value = root.at(setting.pointer());
    return value.isNull() || value.isMissingNode()
        ? Optional.empty()
        : Optional.of(value.asText().replaceFirst("[\r\n]+$", "")).filter(text -> !text.isEmpty());
  }

  void put(Setting setting, String value) {
    JsonPointer pointer = JsonPointer.compile(setting.pointer());
    if (!(root.at(pointer.head()) instanceof ObjectNode parent)) {
      throw new SetupProblem("The settings file leaves no place for " + setting.label() + ".");
    }
    parent.put(pointer.last().getMatchingProperty(), value);
  }

  /** Whether the file has made the first connector Dropwizard's own for HTTPS. */
  boolean hasHttpsConnector() {
    return root.at("/server/applicationConnectors/0/type").asText().equals("https");
  }

  ObjectNode dropwizardPart() {
    return root.deepCopy().retain(SettingsYaml.DROPWIZARD_SECTIONS);
  }

  private static void merge(ObjectNode base, JsonNode given, String path, Path file) {
    if (!given.isObject()) {
      throw new SetupProblem(
          file
              + " must hold names and values"
              + (path.isEmpty() ? "." : " under " + path.replaceFirst("\\.$", ".")));
    }
    boolean ours =
        SettingsYaml.DROPWIZARD_SECTIONS.stream()
            .noneMatch(section -> path.startsWith(section + "."));
    for (Map.Entry<String, JsonNode> entry : given.properties()) {
      String name = entry.getKey();
      JsonNode value = entry.getValue();
      if (ours && !base.has(name)) {
        throw new SetupProblem(
            file
                + " has an unknown setting, "
                + path
                + name
                + Spelling.hint(name, base.properties().stream().map(Map.Entry::getKey)));
      }
      if (value.isNull()) {
        continue;
      }
      if (base.get(name) instanceof ObjectNode section) {
        merge(section, value, path + name + ".", file);
      } else if (ours && !value.isValueNode()) {
        throw new SetupProblem(file + " must have a single value for " + path + name + ".");
      } else if (name.endsWith("Connectors")
          && value.path(0).isObject()
          && base.path(name).get(0) instanceof ObjectNode first) {
        // A connector that names only its port keeps the loopback address and the limits.
        merge(first, value.get(0), path + name + ".", file);
        ((ArrayNode) value).set(0, first);
        base.set(name, value);
      } else {
        base.set(name, value);
      }
    }
  }

  private static void refuseUnknown(Set<String> variables) {
    List<String> known =
        Stream.concat(
                Stream.of(SettingsYaml.VARIABLE),
                Arrays.stream(Setting.values()).map(Setting::variable))
            .toList();
    for (String name : new TreeSet<>(variables)) {
      if (name.startsWith("OAUTH_") && !known.contains(name)) {
        throw new SetupProblem(
            "The variable " + name + " is not a setting" + Spelling.hint(name, known.stream()));
      }
    }
  }

  private static ObjectNode defaults() {
    try (InputStream in = SettingsTree.class.getResourceAsStream("/defaults.yml")) {
      return (ObjectNode) SettingsYaml.YAML.readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
