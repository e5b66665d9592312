package network.foodsharing.oauth.bootstrap.optimize;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.bootstrap.startup.Teardown;
import network.foodsharing.oauth.persistence.file.PrivateFiles;

/**
 * The JVM's class-data archive, which the launcher passes on if it is there. It fits one Java build
 * and one set of jars in one place; any other JVM starts without it.
 */
public record ClassArchive(Path file) {
  /** The JVM leaves signed jars out, and Java 17 crashes over a lambda that belongs to one. */
  private static final Pattern SIGNED = Pattern.compile("org/bouncycastle/|com/amazon/corretto/");

  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** Where the launcher looks for it. */
  public static Optional<ClassArchive> ofLauncher() {
    return Optional.ofNullable(System.getProperty("oauth.classArchive"))
        .map(name -> new ClassArchive(Path.of(name).toAbsolutePath()));
  }

  /** Whether it is there, and this JVM has turned it down. */
  public boolean isStale() {
    return Files.exists(file) && !System.getProperty("java.vm.info", "").contains("sharing");
  }

  public void write(Class<?> main, Teardown teardown, Consumer<String> progress) {
    try {
      Path draft = Files.createTempFile(file.resolveSibling("."), ".draft", "");
      teardown.add(() -> Files.deleteIfExists(draft));
      Path folder = Files.createTempDirectory("oauth-optimize");
      teardown.add(() -> MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE));
      Jvms jvms = new Jvms(folder, CLASS_PATH, teardown);

      progress.accept("Starting the demo once, apart from your settings and data");
      List<String> classes = Rehearsal.classesOf(main, jvms, folder);
      progress.accept("Writing " + file);
      Path list = Files.write(folder.resolve("classes.txt"), withoutSignedLambdas(classes));
      try (JarLinks links = teardown.add(new JarLinks(Path.of(file + ".jars")))) {
        new Jvms(folder, links.toCopiesOf(CLASS_PATH), teardown)
            .run(
                "Writing the archive",
                List.of(
                    "-Xshare:dump",
                    "-XX:SharedClassListFile=" + list,
                    "-XX:SharedArchiveFile=" + draft));
      }
      finish(draft, main, jvms);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new SetupProblem(file + " cannot be written (" + PrivateFiles.reason(e) + ").", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted", e);
    }
  }

  private static List<String> withoutSignedLambdas(List<String> lines) {
    return lines.stream()
        .filter(line -> !(line.startsWith("@lambda-proxy") && SIGNED.matcher(line).find()))
        .toList();
  }

  /** Half an archive would crash every start, so the draft is tried, and forced to the disk. */
  private static void finish(Path draft, Class<?> main, Jvms jvms)
      throws IOException, InterruptedException {
    jvms.run(
        "Trying the archive",
        List.of(
            "-Xshare:on",
            "-XX:SharedArchiveFile=" + draft,
            "-Xlog:class+load",
            main.getName(),
            "--version"));
    if (jvms.output().stream()
        .noneMatch(line -> line.contains(main.getName() + " source: shared"))) {
      throw new SetupProblem(
          "This Java leaves the server's classes out of the archive. The server works as it did before.");
    }
    Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString("rw-r--r--"));
    try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      written.force(true);
    }
  }
}
