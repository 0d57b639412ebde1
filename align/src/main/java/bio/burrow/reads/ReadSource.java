package bio.burrow.reads;

import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.InputSet;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reads of a run, cut into batchs that depend on nothing but the input. */
public interface ReadSource extends Closeable {

  /** Opens one file, which may be BAM or CRAM, or two of mates. */
  static ReadSource open(
      InputSet inputs, Path reads, @Nullable Path mates, ReadOptions options, Observer observer)
      throws IOException {

    ByteSource first = inputs.open(reads);
    try {
      if (mates == null && first.startsWith(BamHeader.MAGIC)) {
        first.requireEndMarker();
        return new BamReads(first, first.asStream(), options, observer);
      }
      if (mates == null && first.startsWith(CramStream.MAGIC)) {
        return new BamReads(first, new CramStream(first, options.references()), options, observer);
      }
      return new TextReads(first, mates == null ? null : inputs.open(mates), options);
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

  /** Before any batch is filled: the name of the first read, if that can be told. */
  default @Nullable String firstName() throws IOException {
    return null;
  }

  /** An empty batch, which can be filled again and again. */
  ReadBatch newBatch();

  /** Whether a read group may go on after reads of another. */
  default boolean mixesGroups() {
    return true;
  }
}
