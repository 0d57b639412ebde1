package bio.burrow.io.input;

import bio.burrow.io.FileException;

/** Words an error in one record of a file. */
public final class RecordFault {
  private static final int LONGEST_SHOWN_NAME = 60;

  private RecordFault() {}

  /** The record is counted from 1. Its name may be empty. */
  public static FileException at(String file, long record, String name, String problem) {
    return new FileException(file, label(record, name) + ": " + problem);
  }

  static String label(long record, String name) {
    String shown =
        name.length() > LONGEST_SHOWN_NAME ? name.substring(0, LONGEST_SHOWN_NAME) + "..." : name;
    return "record "
        + record
        + (name.isEmpty() ? "" : " (" + shown.replaceAll("[\\p{Cc}\\p{Cs}]", "?") + ")");
  }
}
