package bio.burrow.io.output;

import bio.burrow.io.FileException;
import bio.burrow.io.Sizes;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * A file that gets its name only once it is whole: it is written beside its target under a
 * temporary name, forced to disk and renamed. Until then an older file of that name is intact.
 *
 * <p>Its writer holds a lock on it. So one that nobody holds is what a killed run left, and the
 * next writer of that name deletes it.
 */
public final class PendingFile implements Closeable {
  private static final int MAX_LINKS = 40;

  /** So many characters and our ending fit into the 255 bytes of a file's name. */
  private static final int LONGEST_STEM = 58;

  /** The temporary names of this process, which would lose a lock by so much as testing it. */
  private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final Thread cleanUpOnSignal = new Thread(this::discardQuietly);

  public PendingFile(Path file) throws IOException {
    target = linksFrom(file).getLast();
    if (Files.isDirectory(target)) {
      throw new FileException(file, "is a folder; name a file");
    }
    String tag = Integer.toHexString(ThreadLocalRandom.current().nextInt());
    temporary = target.resolveSibling(stem() + tag + ".partial");
    OWN.add(temporary.getFileName());
    try {
      clearLeftovers();
      channel = create();
    } catch (IOException e) {
      OWN.remove(temporary.getFileName());
      throw FileException.of(file, "cannot write", e);
    }
    Runtime.getRuntime().addShutdownHook(cleanUpOnSignal);
  }

  /**
   * A name, then each that it leads to. A rename would replace a link, where users expect to write
   * through it.
   */
  public static List<Path> linksFrom(Path file) throws FileException {
    List<Path> names = new ArrayList<>(List.of(file));
    try {
      while (Files.isSymbolicLink(names.getLast())) {
        if (names.size() > MAX_LINKS) {
          throw new FileException(file, "is a link that leads in a circle");
        }
        names.add(names.getLast().resolveSibling(Files.readSymbolicLink(names.getLast())));
      }
    } catch (IOException e) {
      throw FileException.of(file, "cannot write", e);
    }
    return names;
  }

  public FileChannel channel() {
    return channel;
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

  /** Waits for the disk. A full one, or a full quota, may show only now. */
  public void force() throws IOException {
    channel.force(true);
  }

  /** Gives the file its name, so that not even a power cut leaves a part of it there. */
  public void commit() throws IOException {
    force();
    // A rename keeps the lock, so no other writer takes the file for a leftover meanwhile.
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    channel.close();
    try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
      folder.force(true);
    } catch (IOException unsupported) {
      // A power cut may then bring back the older file, but whole.
    }
  }

  /** Deletes the file, unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      Runtime.getRuntime().removeShutdownHook(cleanUpOnSignal);
    } catch (IllegalStateException alreadyShuttingDown) {
      return;
    }
    try (channel) {
      Files.deleteIfExists(temporary);
    } finally {
      OWN.remove(temporary.getFileName());
    }
  }

  private void discardQuietly() {
    temporary.toFile().delete();
  }

  private String stem() {
    int[] letters = String.valueOf(target.getFileName()).codePoints().limit(LONGEST_STEM).toArray();
    return new String(letters, 0, letters.length) + ".";
  }

  private FileChannel create() throws IOException {
    Set<StandardOpenOption> options =
        Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    PosixFileAttributes older = view != null && Files.exists(target) ? view.readAttributes() : null;
    FileChannel created =
        older == null
            ? FileChannel.open(temporary, options)
            : FileChannel.open(
                temporary, options, PosixFilePermissions.asFileAttribute(older.permissions()));
    // Setting the mode opens and closes the file, which would drop the lock.
    if (older != null) {
      inherit(older);
    }
    lockIfPossible(created);
    if (Files.exists(temporary)) {
      return created;
    }
    created.close(); // Another writer saw it before it was locked.
    return create();
  }

  /** The umask may have taken some of the mode. */
  private void inherit(PosixFileAttributes older) {
    try {
      PosixFileAttributeView own =
          Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
      own.setPermissions(older.permissions());
      own.setGroup(older.group());
    } catch (IOException refused) {
      // The file system has no modes, or the group is not one of ours.
    }
  }

  private static void lockIfPossible(FileChannel created) {
    try {
      created.lock();
    } catch (IOException noLocksHere) {
      // Then nobody can prove the file dead, and nobody deletes it.
    }
  }

  private void clearLeftovers() {
    Pattern name = Pattern.compile(Pattern.quote(stem()) + "[0-9a-f]{1,8}\\.partial");
    try (DirectoryStream<Path> files = Files.newDirectoryStream(target.resolveSibling("."))) {
      for (Path file : files) {
        if (name.matcher(file.getFileName().toString()).matches()
            && !OWN.contains(file.getFileName())
            && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
          deleteUnlessHeld(file);
        }
      }
    } catch (IOException | DirectoryIteratorException cannotList) {
      // A folder may take files without showing them.
    }
  }

  private static void deleteUnlessHeld(Path file) {
    try (FileChannel other = FileChannel.open(file)) {
      if (other.tryLock(0, Long.MAX_VALUE, true) != null) {
        Files.delete(file);
      }
    } catch (IOException notOurs) {
      // It is another user's, or the file system has no locks.
    }
  }
}
