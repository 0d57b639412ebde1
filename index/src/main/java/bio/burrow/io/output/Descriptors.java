package bio.burrow.io.output;

import bio.burrow.io.FileException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.OptionalInt;

/** The files that the caller has opened for this process. */
public final class Descriptors {
  static final int OUTPUT = 1;
  static final int ERROR = 2;

  /** The launcher moves standard output here, and gives descriptor 1 to the JVM's own messages. */
  private static final int MOVED_OUTPUT = Integer.getInteger("burrow.stdout", OUTPUT);

  // From stat(2).
  private static final int TYPE_BITS = 0xF000;
  private static final int FIFO = 0x1000;
  private static final int SOCKET = 0xC000;

  private Descriptors() {}

  /**
   * Unlike System.out it hides no failed write. Only a private field lets Java share a descriptor,
   * and with it a file's offset or a socket. Where a JDK shuts that, the descriptor is opened anew.
   */
  public static OutputStream standardOutput() throws IOException {
    if (MOVED_OUTPUT == OUTPUT) {
      return watched(new FileOutputStream(FileDescriptor.out), pathOf(OUTPUT));
    }
    try {
      FileDescriptor moved = new FileDescriptor();
      Field number = FileDescriptor.class.getDeclaredField("fd");
      number.setAccessible(true);
      number.setInt(moved, MOVED_OUTPUT);
      return watched(new FileOutputStream(moved), pathOf(OUTPUT));
    } catch (ReflectiveOperationException | InaccessibleObjectException e) {
      return open(OUTPUT);
    }
  }

  /** The descriptor that an output's name stands for, as - and /dev/stderr do. */
  static OptionalInt namedBy(Path output) throws IOException {
    if (output.toString().equals("-")) {
      return OptionalInt.of(OUTPUT);
    }
    for (Path name : PendingFile.linksFrom(output)) {
      Path folder = name.resolveSibling(".");
      String number = String.valueOf(name.getFileName());
      if (number.matches("[0-9]{1,9}")
          && Files.isDirectory(folder)
          && folder
              .toRealPath()
              .toString()
              .matches("/dev/fd|/proc/" + ProcessHandle.current().pid() + "(/task/[0-9]+)?/fd")) {
        return OptionalInt.of(Integer.parseInt(number));
      }
    }
    return OptionalInt.empty();
  }

  /** A name for what the user knows by this descriptor. */
  static Path pathOf(int descriptor) {
    return Path.of("/dev/fd/" + (descriptor == OUTPUT ? MOVED_OUTPUT : descriptor));
  }

  /** Writes after what the descriptor's file holds. */
  static OutputStream open(int descriptor) throws IOException {
    Path path = pathOf(descriptor);
    if (descriptor == ERROR) {
      return watched(
          new FileOutputStream(FileDescriptor.err) {
            @Override
            public void close() {
              // Messages still follow.
            }
          },
          path);
    }
    // A number that the caller left free may be one of the JVM's own files.
    if (!Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS)
        .contains(PosixFilePermission.OWNER_WRITE)) {
      throw new FileException(path, "is not open for writing");
    }
    return watched(Files.newOutputStream(path, StandardOpenOption.APPEND), path);
  }

  /** A write to a pipe fails when its reader has gone, in whatever words the system puts that. */
  static OutputStream watched(OutputStream stream, Path path) {
    return !isPipe(path)
        ? stream
        : new FilterOutputStream(stream) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
              out.write(bytes, offset, length);
            } catch (IOException e) {
              throw new Output.PipeClosed();
            }
          }
        };
  }

  private static boolean isPipe(Path path) {
    try {
      int type = (Integer) Files.getAttribute(path, "unix:mode") & TYPE_BITS;
      return type == FIFO || type == SOCKET;
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }
}
