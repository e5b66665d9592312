package network.foodsharing.oauth.persistence.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** Writes files with mode 600, and so that nobody ever reads half of one. */
public final class PrivateFiles {
  private PrivateFiles() {}

  /** Leaves an existing file alone, even one that another process is making at this moment. */
  public static void createIfMissing(Path file, String text) throws IOException {
    Path draft = draft(file, text);
    try {
      Files.createLink(file, draft);
    } catch (FileAlreadyExistsException e) {
      // The other process won, and its file counts.
    } finally {
      Files.delete(draft);
    }
  }

  public static void replace(Path file, String text) throws IOException {
    Files.move(draft(file, text), file, StandardCopyOption.ATOMIC_MOVE);
  }

  public static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
  }

  /** What went wrong with a file, in a few words. */
  public static String reason(IOException fault) {
    if (fault instanceof java.nio.file.AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof java.nio.file.NoSuchFileException) {
      return "no such file";
    }
    return fault instanceof FileAlreadyExistsException
        ? "a file is in the way"
        : String.valueOf(fault.getMessage());
  }

  private static Path draft(Path file, String text) throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    createFolder(folder);
    Path draft =
        Files.createTempFile(
            folder,
            ".draft",
            "",
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    return Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
  }
}
