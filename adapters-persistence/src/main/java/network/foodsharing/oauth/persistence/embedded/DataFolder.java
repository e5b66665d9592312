package network.foodsharing.oauth.persistence.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.persistence.file.PrivateFiles;

/** The sole right to run a database on a folder. The system takes it back if the process dies. */
public final class DataFolder implements AutoCloseable {
  /** Closing any handle of a file drops this process's lock on it, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel lock;

  private DataFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Nothing if it is in use. */
  public static Optional<DataFolder> claim(Path folder) {
    try {
      PrivateFiles.createFolder(folder);
      Path path = folder.toRealPath();
      if (HELD.contains(path)) {
        return Optional.empty();
      }
      FileChannel lock =
          FileChannel.open(
              path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        return Optional.empty();
      }
      HELD.add(path);
      return Optional.of(new DataFolder(path, lock));
    } catch (IOException e) {
      throw new SetupProblem(
          "The data folder "
              + folder
              + " cannot be used ("
              + PrivateFiles.reason(e)
              + "): choose another with OAUTH_DATA_DIR.",
          e);
    }
  }

  Path path() {
    return path;
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD.remove(path);
    }
  }
}
