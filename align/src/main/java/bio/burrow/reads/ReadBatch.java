package bio.burrow.reads;

import bio.burrow.io.FileException;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Some consecutive reads. One thread cuts them from their source, and any other can parse them. */
public interface ReadBatch {
  /** Enough reads that handing them from thread to thread costs little. */
  int READS = 512;

  int BYTES = 1 << 19;

  /**
   * Replaces its reads with the source's next, and returns whether there were any. No pair is
   * split.
   */
  boolean refill() throws IOException;

  /** The read groups that it has reads of. */
  Set<String> groups();

  /** Those that it has pairs of. */
  Set<String> pairGroups();

  /** Checks and decodes the reads. */
  List<Template> parse() throws FileException;
}
