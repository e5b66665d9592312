package network.foodsharing.oauth.persistence.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Reads text files as editors save them. */
public final class TextFiles {
  private TextFiles() {}

  /** UTF-8, or UTF-16 if a byte-order mark says so; without the mark, and with plain line ends. */
  public static String read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(2, bytes.length));
    boolean wide = start.equals("fffe") || start.equals("feff");
    try {
      String text =
          (wide ? StandardCharsets.UTF_16 : UTF_8)
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString();
      return text.replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
    } catch (java.nio.charset.CharacterCodingException e) {
      throw new IOException("it is not UTF-8 text", e);
    }
  }
}
