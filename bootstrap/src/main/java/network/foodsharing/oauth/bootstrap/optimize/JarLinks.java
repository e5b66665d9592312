package network.foodsharing.oauth.bootstrap.optimize;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lets Java 17 archive classes from a jar whose path holds a space or another character that a URL
 * escapes. It compares the class's URL with the jar's path, and silently leaves the class out. So
 * the archive is written through links to copies in a plain place. It remembers the links, and
 * closing this turns them to the real jars.
 */
final class JarLinks implements AutoCloseable {
  private static final Pattern PLAIN = Pattern.compile("[\\w/.+-]+");

  private final Path folder;
  private final Map<Path, Path> jarsByLink = new HashMap<>();
  private @Nullable Path copies;

  JarLinks(Path folder) {
    this.folder = folder;
  }

  /** The class path, with a link in place of each jar that needs one. */
  synchronized String toCopiesOf(String classPath) throws IOException {
    List<String> entries = new ArrayList<>();
    for (String entry : Splitter.on(File.pathSeparator).omitEmptyStrings().split(classPath)) {
      Path jar = Path.of(entry).toAbsolutePath();
      boolean needsLink = Files.isRegularFile(jar) && !isPlain(jar);
      entries.add((needsLink ? linkToCopyOf(jar, entries.size() + ".jar") : jar).toString());
    }
    return String.join(File.pathSeparator, entries);
  }

  @Override
  public synchronized void close() throws IOException {
    for (Map.Entry<Path, Path> link : jarsByLink.entrySet()) {
      point(link.getKey(), link.getValue());
    }
    jarsByLink.clear();
    if (copies != null) {
      MoreFiles.deleteRecursively(copies, RecursiveDeleteOption.ALLOW_INSECURE);
      copies = null;
    }
  }

  private Path linkToCopyOf(Path jar, String name) throws IOException {
    if (copies == null) {
      Path usual = Path.of(System.getProperty("java.io.tmpdir"));
      copies = Files.createTempDirectory(isPlain(usual) ? usual : Path.of("/tmp"), "oauth-jars");
    }
    Path copy = Files.copy(jar, copies.resolve(name));
    // The JVM recognizes a jar by its size and time.
    Files.setLastModifiedTime(copy, Files.getLastModifiedTime(jar));
    Path link = Files.createDirectories(folder).resolve(name);
    jarsByLink.put(link, jar);
    point(link, copy);
    return link;
  }

  private static void point(Path link, Path target) throws IOException {
    Files.deleteIfExists(link);
    Files.createSymbolicLink(link, target);
  }

  private static boolean isPlain(Path path) throws IOException {
    return PLAIN.matcher(path.toRealPath().toString()).matches();
  }
}
