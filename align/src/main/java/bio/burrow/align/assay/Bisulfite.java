package bio.burrow.align.assay;

import bio.burrow.align.BatchAligner;
import bio.burrow.align.Preset;
import bio.burrow.align.PresetBuilder;
import bio.burrow.align.ReadAligner;
import bio.burrow.align.bisulfite.BisulfiteAligner;
import bio.burrow.align.bisulfite.MethylationCaller;
import bio.burrow.align.bisulfite.Protocol;
import bio.burrow.align.extend.BisulfiteScorer;
import bio.burrow.align.mapq.FittedModel;
import bio.burrow.align.model.Genome;
import bio.burrow.align.model.Profile;
import bio.burrow.align.report.Alignment;
import bio.burrow.align.report.AlignmentBuilder;
import bio.burrow.align.report.MdCalculator;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Projection;
import java.util.List;

/**
 * The reads of another assay after bisulfite or EM-seq conversion. They are searched in three
 * letters, and then scored and called against the true genome.
 */
public record Bisulfite(Assay reads, Protocol protocol) implements Assay {
  /** In three letters a poor read matches simple sequence all over, so its mate counts for more. */
  private static final int UNPAIRED = 70;

  /** One of the three letters is twice as common as the others. */
  private static final double BITS_PER_BASE = 1.5;

  private static final int LEAST_LARGEST_INSERT = 1000;

  @Override
  public List<String> names() {
    return reads.names();
  }

  /** Converted reads are noisier, since three letters confuse a sequencer. */
  @Override
  public int mismatch() {
    return reads.mismatch() == ShortReads.USUAL.mismatch() ? 3 : reads.mismatch();
  }

  @Override
  public int gapOpen() {
    return reads.gapOpen();
  }

  @Override
  public Scoring scoring(int match, int mismatch, Scoring.Clips clips) {
    return reads.scoring(match, mismatch, clips);
  }

  @Override
  public PresetBuilder preset(Scoring scoring) {
    PresetBuilder preset =
        reads
            .preset(scoring)
            .bitsPerBase(BITS_PER_BASE)
            .unpaired(UNPAIRED * scoring.shown(scoring.match()))
            .leastLargestInsert(LEAST_LARGEST_INSERT)
            .finishWith(
                (genome, built) ->
                    new BisulfiteScorer(genome, scoring, built.extension(), built.margins()))
            .alignments(Bisulfite::withCalls);
    return reads == ShortReads.USUAL ? preset.mapq(FittedModel.CONVERTED, true) : preset;
  }

  @Override
  public boolean isForLongReads() {
    return reads.isForLongReads();
  }

  @Override
  public ReadAligner aligner(Genome genome, Preset preset, Profile work) {
    return new BisulfiteAligner(new BatchAligner(genome, preset, work), protocol, preset.scoring());
  }

  private static AlignmentBuilder withCalls(Projection genome, Preset preset) {
    MdCalculator md =
        new MdCalculator(genome.truth(), preset.scoring(), preset.report().explicitMatches());
    return (query, hit) -> {
      Alignment path = Alignment.pathOf(query, hit, genome);
      return md.describe(
          path.with(
              MethylationCaller.call(
                  path, query.read(), genome.conversionOf(hit.contig()), genome.truth())),
          query.read());
    };
  }
}
