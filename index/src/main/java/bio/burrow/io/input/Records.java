package bio.burrow.io.input;

import bio.burrow.io.Observer;
import java.io.IOException;

/** Reads FASTA or FASTQ alike, for a job that needs no qualities. */
public final class Records {
  private Records() {}

  /** A FASTA sequence of any length comes in pieces, and a FASTQ read whole. */
  public static void read(ByteSource source, Observer observer, FastaParser.Handler handler)
      throws IOException {
    if (source.firstLetter() != '@') {
      new FastaParser(source, observer).parse(handler);
      return;
    }
    RecordCutter.forEach(
        source,
        read -> {
          handler.begin(read.name(), new byte[0]);
          handler.letters(read.bases(), 0, read.bases().length);
          observer.progress("reading", source.rawBytesRead(), source.size());
        });
  }
}
