package bio.burrow.align;

import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.Profile;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import bio.burrow.index.Genomes;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.Layout;
import bio.burrow.io.input.Sequence;
import bio.burrow.reads.InputRead;
import bio.burrow.reads.Template;
import bio.burrow.sam.RecordStyle;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.SamRecords;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** A small genome with its index, which aligns reads and audits each record. */
final class TestGenome implements AutoCloseable {
  private final List<String> contigs;
  private final GenomeIndex index;
  private final BatchAligner aligner;
  private final SamRecords encoder;

  TestGenome(List<String> contigs, Layout layout, Kernel kernel) throws IOException {
    this(contigs, layout, Preset.scoredBy(Scoring.DEFAULT).kernel(kernel).build());
  }

  TestGenome(List<String> contigs, Layout layout, Preset preset) throws IOException {
    this.contigs = contigs;
    index = Genomes.index(contigs, layout);
    aligner = new BatchAligner(index, AltContigs.NONE, preset, new Profile());
    encoder =
        new SamRecords(
            SamHeaders.of(index, AltContigs.NONE),
            index.reference(),
            AltContigs.NONE,
            RecordStyle.DEFAULT);
  }

  List<SAMRecord> singles(List<Sequence> reads) {
    List<SAMRecord> records = new ArrayList<>();
    aligner
        .alignSingles(
            reads,
            Collections.nCopies(
                reads.size(), new GroupModel(InsertModel.FALLBACK, Divergence.CLOSE)),
            Set.of())
        .forEach(
            read ->
                encoder.of(
                    new Template(new InputRead(read.read()), null, ""),
                    List.of(read),
                    records::add));
    return audited(records);
  }

  List<SAMRecord> pairs(List<Sequence> reads, InsertModel model) {
    List<SAMRecord> records = new ArrayList<>();
    List<AlignedRead> aligned =
        aligner.alignPairs(
            reads,
            Collections.nCopies(reads.size() / 2, new GroupModel(model, Divergence.CLOSE)),
            Set.of());
    for (int i = 0; i < aligned.size(); i += 2) {
      encoder.of(
          new Template(new InputRead(reads.get(i)), new InputRead(reads.get(i + 1)), ""),
          aligned.subList(i, i + 2),
          records::add);
    }
    return audited(records);
  }

  private List<SAMRecord> audited(List<SAMRecord> records) {
    records.forEach(record -> SamAudit.check(record, contigs));
    return records;
  }

  @Override
  public void close() {
    index.close();
  }
}
