package bio.burrow.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A fault in a file, or in reading or writing it. The message is one line, fit for the user. */
public final class FileException extends IOException {
  private static final long serialVersionUID = 1;

  private final String problem;

  public FileException(Object file, String problem) {
    super(file + ": " + problem);
    this.problem = problem;
  }

  /** The message without the file. */
  public String problem() {
    return problem;
  }

  /** Names the file in a failure of the system, unless it is already explained. */
  public static FileException of(Object file, String action, IOException failure) {
    if (failure instanceof FileException explained) {
      return explained;
    }
    FileException explained = new FileException(file, action + ": " + reason(failure));
    explained.initCause(failure);
    return explained;
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }
}
