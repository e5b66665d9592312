package network.foodsharing.oauth.web.recipe;

import com.fasterxml.jackson.databind.node.TextNode;

/** How a settings format writes a text, so that the app reads back exactly that text. */
public enum Quoting {
  /** For a file that has no placeholders. */
  NONE,
  PHP,
  SHELL,
  /** JavaScript and TOML read JSON's strings too. */
  JSON,
  /** YAML, in which Spring would look up {@code ${name}}. */
  SPRING,
  /** Apache and nginx. */
  WEB_SERVER;

  public String quote(String text) {
    return switch (this) {
      case NONE ->
          throw new IllegalStateException("A file with placeholders must name its quoting");
      case PHP -> "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
      case SHELL -> "'" + text.replace("'", "'\\''") + "'";
      case JSON -> TextNode.valueOf(text).toString();
      case SPRING -> JSON.quote(text.replace("${", "\\${"));
      case WEB_SERVER -> '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    };
  }
}
