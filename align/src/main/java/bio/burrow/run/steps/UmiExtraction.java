package bio.burrow.run.steps;

import bio.burrow.io.FileException;
import bio.burrow.io.input.Sequence;
import bio.burrow.reads.InputRead;
import bio.burrow.reads.Tag;
import bio.burrow.reads.Template;
import bio.burrow.run.options.ReadStructure;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Takes UMIs and barcodes off the reads, into RX, QX and BC of both mates. It must be the first
 * read step.
 *
 * @param structures of the first read, and perhaps of the second
 */
public record UmiExtraction(List<ReadStructure> structures) implements ReadStep {
  private static final Set<String> REPLACED = Set.of("RX", "QX");

  @Override
  public TrimmedTemplate apply(TrimmedTemplate given) {
    Template whole = given.template();
    List<Tag> tags = new ArrayList<>(3);
    addTag("RX", 'M', false, whole, tags);
    addTag("QX", 'M', true, whole, tags);
    addTag("BC", 'B', false, whole, tags);
    InputRead second = whole.second();
    return TrimmedTemplate.whole(
        new Template(
            cut(whole.first(), 0, tags),
            second == null ? null : cut(second, 1, tags),
            whole.group()));
  }

  /** A read that ends too soon is filled up with N, so that all UMIs have one length. */
  private void addTag(
      String name, char kind, boolean isQuality, Template template, List<Tag> tags) {
    StringBuilder text = new StringBuilder();
    List<Sequence> reads = template.sequences();
    for (int mate = 0; mate < Math.min(reads.size(), structures.size()); mate++) {
      byte[] values = isQuality ? reads.get(mate).qualities() : reads.get(mate).bases();
      for (ReadStructure.Segment segment : structures.get(mate).segments()) {
        if (segment.kind() == kind) {
          append(values, segment, isQuality, text);
        }
      }
    }
    if (!text.isEmpty() && (!isQuality || reads.getFirst().qualities().length > 0)) {
      tags.add(new Tag(name, text.substring(1), Tag.Form.PLAIN));
    }
  }

  private static void append(
      byte[] values, ReadStructure.Segment segment, boolean isQuality, StringBuilder text) {
    text.append(isQuality ? ' ' : '-');
    for (int at = segment.start(); at < segment.end(); at++) {
      int missing = isQuality ? 0 : 'N';
      text.append((char) ((at < values.length ? values[at] : missing) + (isQuality ? '!' : 0)));
    }
  }

  private InputRead cut(InputRead read, int mate, List<Tag> added) {
    Sequence whole = read.sequence();
    Sequence kept = whole;
    for (ReadStructure.Segment segment :
        mate < structures.size()
            ? structures.get(mate).segments()
            : List.<ReadStructure.Segment>of()) {
      kept =
          segment.kind() == 'T'
              ? new Sequence(
                  whole.name(), part(whole.bases(), segment), part(whole.qualities(), segment))
              : kept;
    }
    List<Tag> tags = new ArrayList<>(added);
    for (Tag tag : read.tags()) {
      if (kept.bases().length < whole.bases().length && tag.followsBases(whole.bases().length)) {
        throw new UncheckedIOException(
            new FileException(
                "read " + whole.name(),
                "its tag "
                    + tag.name()
                    + " would be wrong once --umi has cut bases off it; remove the tag first"));
      }
      if (!REPLACED.contains(tag.name())
          && added.stream().noneMatch(other -> other.name().equals(tag.name()))) {
        tags.add(tag);
      }
    }
    return new InputRead(kept, tags, read.failsChecks(), read.header());
  }

  private static byte[] part(byte[] values, ReadStructure.Segment segment) {
    return Arrays.copyOfRange(
        values, Math.min(values.length, segment.start()), Math.min(values.length, segment.end()));
  }
}
