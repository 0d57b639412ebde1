package bio.burrow.pipeline;

import bio.burrow.align.BatchAligner;
import bio.burrow.align.model.Work;
import bio.burrow.align.pair.InsertSample;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.work.FileException;
import bio.burrow.reads.InputRead;
import bio.burrow.reads.Template;
import bio.burrow.sam.SamRecords;
import htsjdk.samtools.SAMUtils;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What one thread does with a batch: parse it, align it and encode it. */
final class Worker {
  /** What samtools gives the bases of a read that has no qualities. */
  private static final byte UNKNOWN_QUALITY = 1;

  private final BatchAligner aligner;
  private final SamRecords records;
  private final Work work;
  private final boolean keepsUnaligned;
  private final Set<String> explained;

  Worker(
      BatchAligner aligner,
      SamRecords records,
      Work work,
      boolean keepsUnaligned,
      Set<String> explained) {
    this.explained = explained;
    this.aligner = aligner;
    this.records = records;
    this.work = work;
    this.keepsUnaligned = keepsUnaligned;
  }

  List<InsertSample.Observation> observeInserts(Batch batch, String group) throws FileException {

    return aligner.observeInserts(matesOf(batch.reads.parse(), group));
  }

  Batch align(Batch batch, InsertModels models) throws IOException {

    List<Template> templates = batch.reads.parse();
    batch.tally = new Tally();
    batch.fitByGroup.clear();
    batch.unaligned.reset();
    batch.explained.clear();
    Iterator<AlignedRead> singles =
        aligner.alignSingles(singlesOf(templates), explained).iterator();
    Map<String, Iterator<AlignedRead>> pairs = new HashMap<>();
    for (String group : batch.reads.pairGroups()) {
      pairs.put(
          group,
          aligner.alignPairs(matesOf(templates, group), models.of(group), explained).iterator());
    }
    for (Template template : templates) {
      if (template.second() == null) {
        encodeSingle(template.first(), singles.next(), batch);
      } else {
        encodePair(
            template,
            template.second(),
            Objects.requireNonNull(pairs.get(template.group())),
            batch);
      }
    }
    work.count(Work.Step.READS, batch.tally.reads());
    work.lap(Work.Stage.ENCODE);
    return batch;
  }

  private void encodeSingle(InputRead read, AlignedRead aligned, Batch batch) throws IOException {
    records.single(read, aligned, batch.records);
    batch.tally.add(aligned);
    keepIfExplained(aligned, batch);
    keepIfUnaligned(aligned, "", batch.unaligned);
  }

  private void encodePair(
      Template template, InputRead mate, Iterator<AlignedRead> aligned, Batch batch)
      throws IOException {
    AlignedRead first = aligned.next();
    AlignedRead second = aligned.next();
    records.mate(template.first(), first, second, true, batch.records);
    records.mate(mate, second, first, false, batch.records);
    batch.tally.addPair(first, second);
    keepIfExplained(first, batch);
    keepIfExplained(second, batch);
    batch.fitByGroup.computeIfAbsent(template.group(), group -> new InsertFit()).add(first, second);
    keepIfUnaligned(first, "/1", batch.unaligned);
    keepIfUnaligned(second, "/2", batch.unaligned);
  }

  private static void keepIfExplained(AlignedRead aligned, Batch batch) {
    if (!aligned.explanation().isEmpty()) {
      batch.explained.add(aligned);
    }
  }

  private void keepIfUnaligned(AlignedRead aligned, String suffix, OutputStream out)
      throws IOException {
    if (keepsUnaligned && aligned.parts().isEmpty()) {
      Sequence read = aligned.read();
      byte[] qualities = Arrays.copyOf(read.qualities(), read.bases().length);
      Arrays.fill(qualities, read.qualities().length, qualities.length, UNKNOWN_QUALITY);
      String bases = new String(read.bases(), StandardCharsets.US_ASCII);
      out.write(
          ("@"
                  + read.name()
                  + suffix
                  + "\n"
                  + bases
                  + "\n+\n"
                  + SAMUtils.phredToFastq(qualities)
                  + "\n")
              .getBytes(StandardCharsets.US_ASCII));
    }
  }

  private static List<Sequence> singlesOf(List<Template> templates) {
    List<Sequence> reads = new ArrayList<>();
    for (Template template : templates) {
      if (template.second() == null) {
        reads.add(template.first().sequence());
      }
    }
    return reads;
  }

  /** Mates become neighbours. */
  private static List<Sequence> matesOf(List<Template> templates, String group) {
    List<Sequence> reads = new ArrayList<>(2 * templates.size());
    for (Template template : templates) {
      if (template.second() != null && template.group().equals(group)) {
        reads.add(template.first().sequence());
        reads.add(template.second().sequence());
      }
    }
    return reads;
  }
}
