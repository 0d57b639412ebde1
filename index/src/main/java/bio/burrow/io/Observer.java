package bio.burrow.io;

/** Hears how a long job is going. The libraries never print; they tell one of these. */
public interface Observer {
  /** Hears nothing. */
  Observer SILENT = new Observer() {};

  /** Something that the user should know, as one line. */
  default void note(String message) {}

  /** Something that may be a mistake, as one line. */
  default void warn(String message) {}

  /** Lines that the user has asked for. */
  default void explain(String lines) {}

  /** A phase has done so many of its units. The total is 0 where it is not known. */
  default void progress(String phase, long done, long total) {}
}
