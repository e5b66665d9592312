package network.foodsharing.oauth.web.recipe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QuotingTest {
  private static final String ODD = "Tom & Lisa's \"Мария\" \\' $1 `x` $(x) {{secret}} # ü \\";

  @Test
  void aShellReadsBackWhatWasQuoted() throws IOException {
    Process shell = new ProcessBuilder("sh").start();
    try (OutputStream script = shell.getOutputStream()) {
      script.write(("printf %s " + Quoting.SHELL.quote(ODD)).getBytes(UTF_8));
    }

    assertThat(shell.getInputStream().readAllBytes()).asString(UTF_8).isEqualTo(ODD);
  }

  @Test
  void jsonAndYamlReadBackWhatWasQuoted() throws IOException {
    assertThat(new ObjectMapper().readValue(Quoting.JSON.quote(ODD), String.class)).isEqualTo(ODD);
    assertThat(new YAMLMapper().readValue(Quoting.SPRING.quote(ODD), String.class)).isEqualTo(ODD);
  }

  @Test
  void theOtherFormatsEscapeWhatIsSpecialToThem() {
    assertThat(Quoting.PHP.quote("a'b\\\"$c")).isEqualTo("'a\\'b\\\\\"$c'");
    assertThat(Quoting.WEB_SERVER.quote("a'b\\\"; c")).isEqualTo("\"a'b\\\\\\\"; c\"");
    assertThat(Quoting.SPRING.quote("${a}")).isEqualTo("\"\\\\${a}\"");
  }

  @Test
  void aPlaceholderIsOneWholeStringAndItsValueIsNotReadAgain() {
    Placeholders values = new Placeholders(Map.of("a", List.of("$1{{b}}", "y"), "b", List.of()));

    assertThat(
            values.fill(
                "{{a}} {{first a \"/z\"}} [{{each a}}] [{{each b}}] {{first b}}", Quoting.JSON))
        .isEqualTo("\"$1{{b}} y\" \"$1{{b}}/z\" [\"$1{{b}}\", \"y\"] [] \"\"");
    assertThat(values.expand(List.of("<{{a}}>", "{{b}}"))).containsExactly("<$1{{b}}>", "<y>");
  }

  @Test
  void aSlipInARecipeIsNamed() {
    Placeholders values = new Placeholders(Map.of("a", List.of("x")));

    assertThatThrownBy(() -> values.fill("{{typo}}", Quoting.JSON)).hasMessageContaining("typo");
    assertThatThrownBy(() -> values.fill("{{a}}", Quoting.NONE)).hasMessageContaining("quoting");
  }
}
