package network.foodsharing.oauth.web.recipe;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The recipes that ship with the server: every file in {@code resources/recipes}. */
public final class Recipes {
  private static final String FOLDER = "/recipes";

  /** Read at first use, so that no start waits for them. */
  private static final List<Recipe> ALL = readAll();

  private Recipes() {}

  public static List<Recipe> all() {
    return ALL;
  }

  public static Optional<Recipe> named(String id) {
    return ALL.stream().filter(recipe -> recipe.id().equals(id)).findFirst();
  }

  public static boolean has(String id) {
    return named(id).isPresent();
  }

  private static List<Recipe> readAll() {
    try {
      URL folder = requireNonNull(Recipes.class.getResource(FOLDER), FOLDER);
      if (folder.openConnection() instanceof JarURLConnection entry) {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(entry.getJarFileURL().toURI()))) {
          return readAll(jar.getPath(FOLDER));
        }
      }
      return readAll(Path.of(folder.toURI()));
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("The recipes cannot be read", e);
    }
  }

  private static List<Recipe> readAll(Path folder) throws IOException {
    YAMLMapper yaml =
        YAMLMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .withConfigOverride(
                List.class,
                list -> list.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .build();
    List<Recipe> recipes = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(found -> found.toString().endsWith(".yml")).sorted().toList()) {
        ObjectNode data = yaml.readValue(Files.readString(file), ObjectNode.class);
        data.put("id", file.getFileName().toString().replace(".yml", ""));
        recipes.add(yaml.treeToValue(data, Recipe.class));
      }
    }
    return List.copyOf(recipes);
  }
}
