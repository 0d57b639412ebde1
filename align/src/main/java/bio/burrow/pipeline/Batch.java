package bio.burrow.pipeline;

import bio.burrow.index.input.RecordBlock;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.work.FileException;
import bio.burrow.sam.SamText;
import java.util.ArrayList;
import java.util.List;

/** Some reads on their way from text to text. Its buffers are used again. */
final class Batch {
  final RecordBlock reads = new RecordBlock();

  /** Empty for single reads. */
  final RecordBlock mates = new RecordBlock();

  final SamText sam = new SamText();
  Tally tally = new Tally();

  /** How far into its file the first reader was once this batch was cut. */
  long bytesRead;

  /** Checks and decodes the reads. Mates become neighbours. */
  List<Sequence> parse() throws FileException {
    List<Sequence> parsed = new ArrayList<>(reads.size() + mates.size());
    for (int i = 0; i < reads.size(); i++) {
      Sequence read = reads.parse(i);
      if (mates.size() == 0) {
        parsed.add(read.named(checked(ReadNames.single(read.name()), i)));
        continue;
      }
      Sequence mate = mates.parse(i);
      String name = ReadNames.shared(read.name(), mate.name());
      if (name == null) {
        throw mates.fault(
            i,
            "its mate has another name, in "
                + reads.describe(i)
                + "; are the files in the same order?");
      }
      parsed.add(read.named(checked(name, i)));
      parsed.add(mate.named(name));
    }
    return parsed;
  }

  private String checked(String name, int record) throws FileException {
    String flaw = ReadNames.flawOf(name);
    if (flaw != null) {
      throw reads.fault(record, flaw);
    }
    return name;
  }
}
