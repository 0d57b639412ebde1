package bio.burrow.index.store;

import bio.burrow.io.Observer;
import bio.burrow.io.output.PendingFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** The file by which processes take turns to build one index. It may be another user's. */
final class BuildLock implements AutoCloseable {
  private final Path index;
  private final Path file;
  private final boolean writable;
  private final @Nullable FileChannel channel;

  BuildLock(Path index) {
    this.index = index;
    file = Path.of(index + ".lock");
    FileChannel own = open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    writable = own != null;
    channel = writable ? own : open(file, StandardOpenOption.READ);
  }

  /** Whether the index's folder takes a new file, and has room for the lock. */
  static boolean canBuild(Path index) {
    try {
      new PendingFile(index).close();
      return !Files.isDirectory(Path.of(index + ".lock"));
    } catch (IOException readOnly) {
      return false;
    }
  }

  /** A file that can only be read gives a shared lock, which still waits for its owner's build. */
  void awaitTurn(Observer observer) {
    try {
      if (channel != null && channel.tryLock(0, Long.MAX_VALUE, !writable) == null) {
        observer.note("waiting for another process to build " + index);
        channel.lock(0, Long.MAX_VALUE, !writable);
      }
    } catch (IOException noLocksHere) {
      // Two builds waste time but do no harm, since each renames a whole file into place.
      observer.note("cannot lock " + file + ", so other processes may build it too");
    }
  }

  @Override
  public void close() throws IOException {
    file.toFile().delete();
    if (channel != null) {
      channel.close();
    }
  }

  private static @Nullable FileChannel open(Path file, StandardOpenOption... options) {
    try {
      return FileChannel.open(file, options);
    } catch (IOException refused) {
      return null;
    }
  }
}
