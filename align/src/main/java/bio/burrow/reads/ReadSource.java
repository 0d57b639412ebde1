package bio.burrow.reads;

import bio.burrow.index.input.ByteSource;
import bio.burrow.index.input.InputSet;
import bio.burrow.index.work.Observer;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reads of a run, cut into portions that depend on nothing but the input. */
public interface ReadSource extends Closeable {
  /**
   * How to take FASTQ and FASTA.
   *
   * @param interleaved whether neighbours of one name are a pair
   * @param comments whether what follows a name becomes tags
   * @param phred64 whether qualities count from '@', and not from '!'
   */
  record TextOptions(boolean interleaved, boolean comments, boolean phred64) {}

  /** Opens one file, which may be BAM, or two of mates. */
  static ReadSource open(
      InputSet inputs, Path reads, @Nullable Path mates, TextOptions options, Observer observer)
      throws IOException {

    ByteSource first = inputs.open(reads);
    try {
      if (mates == null && first.startsWith(BamHeader.MAGIC)) {
        return new BamReads(first);
      }
      return new TextReads(first, mates == null ? null : inputs.open(mates), options, observer);
    } catch (IOException e) {
      first.close();
      throw e;
    }
  }

  /** That of the first file. */
  String name();

  /** How far the reading has come, in the units of {@link #size}. */
  long position();

  /** 0 where it is not known. */
  long size();

  /** The @RG, @PG and @CO lines that come with the reads. */
  List<String> headerLines();

  /** An empty portion, which can be filled again and again. */
  Portion newPortion();
}
