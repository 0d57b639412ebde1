package bio.burrow.index.work;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file that gets its name only once it is whole. It is written beside its target under a
 * temporary name, and renamed by {@link #commit}. Until then an older file of that name is intact.
 */
public final class PendingFile implements Closeable {
  private static final int MAX_LINKS = 40;

  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final Thread cleanUpOnSignal = new Thread(this::discardQuietly);

  public PendingFile(Path file) throws IOException {
    try {
      target = followLinks(file);
      if (Files.isDirectory(target)) {
        throw new FileException(file, "is a folder; name a file");
      }
      String tag = Integer.toHexString(ThreadLocalRandom.current().nextInt());
      temporary = target.resolveSibling(target.getFileName() + "." + tag + ".partial");
      channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw FileException.of(file, "cannot write", e);
    }
    Runtime.getRuntime().addShutdownHook(cleanUpOnSignal);
  }

  public FileChannel channel() {
    return channel;
  }

  /** The temporary files of other writers of this name, which a kill leaves behind. */
  public List<Path> leftovers() {
    Pattern name =
        Pattern.compile(Pattern.quote(target.getFileName() + ".") + "[0-9a-f]+\\.partial");
    try (Stream<Path> files = Files.list(target.resolveSibling("."))) {
      return files
          .map(Path::normalize)
          .filter(file -> name.matcher(file.getFileName().toString()).matches())
          .filter(file -> !file.getFileName().equals(temporary.getFileName()))
          .toList();
    } catch (IOException cannotList) {
      return List.of();
    }
  }

  /** Refuses at once a file that the disk has no room for. */
  public void requireSpace(long bytes) throws FileException {
    // Some network file systems know no sizes, and report 0 for both.
    long free = temporary.toFile().getUsableSpace();
    if (free < bytes && temporary.toFile().getTotalSpace() > 0) {
      throw new FileException(
          target,
          "needs "
              + Sizes.atLeast(bytes)
              + " of disk, and "
              + Sizes.atMost(free)
              + " are free there");
    }
  }

  /** Gives the file its name. */
  public void commit() throws IOException {
    channel.close();
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Deletes the file, unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      Runtime.getRuntime().removeShutdownHook(cleanUpOnSignal);
    } catch (IllegalStateException alreadyShuttingDown) {
      return;
    }
    try {
      channel.close();
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private void discardQuietly() {
    temporary.toFile().delete();
  }

  /** A rename would replace a symbolic link, where users expect to write through it. */
  private static Path followLinks(Path file) throws IOException {
    Path path = file;
    for (int hops = 0; hops < MAX_LINKS && Files.isSymbolicLink(path); hops++) {
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }
}
