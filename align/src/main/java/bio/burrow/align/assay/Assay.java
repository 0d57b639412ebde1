package bio.burrow.align.assay;

import bio.burrow.align.BatchAligner;
import bio.burrow.align.Preset;
import bio.burrow.align.PresetBuilder;
import bio.burrow.align.ReadAligner;
import bio.burrow.align.extend.ExtendOptions;
import bio.burrow.align.longread.LongReadOptions;
import bio.burrow.align.model.Genome;
import bio.burrow.align.model.Profile;
import bio.burrow.align.tail.TailAligner;
import bio.burrow.dp.Scoring;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A kind of reads. It chooses its scores and its stages once, so that no stage has to ask what it
 * serves. Scores are in the user's points, with a match of 1.
 */
public interface Assay {
  /** Those that -x names. */
  static List<Assay> all() {
    return Stream.<Assay[]>of(ShortReads.values(), LongReads.values(), SplicedReads.values())
        .flatMap(Stream::of)
        .toList();
  }

  static Optional<Assay> named(String name) {
    return all().stream().filter(assay -> assay.names().contains(name)).findFirst();
  }

  /** What -x calls it: bwa's names and minimap2's. */
  List<String> names();

  int mismatch();

  /** What it costs to open a gap, each of whose bases then costs 1. */
  int gapOpen();

  /** The scores with a second, cheaper piece for long gaps. */
  Scoring scoring(int match, int mismatch, Scoring.Clips clips);

  /** Its choices, on which the user's then go. */
  PresetBuilder preset(Scoring scoring);

  /** Whether its reads may have any length, and come with no mate. */
  boolean isForLongReads();

  /** Whether its reads are of RNA, and may skip introns. */
  default boolean isSpliced() {
    return false;
  }

  /** The most that -w can allow. */
  default int longestGap() {
    return isForLongReads() ? LongReadOptions.LONGEST_GAP : ExtendOptions.LONGEST_GAP;
  }

  /** What aligns its reads on one thread. */
  default ReadAligner aligner(Genome genome, Preset preset, Profile work) {
    return new TailAligner(new BatchAligner(genome, preset, work), false);
  }

  /** Its scores where the user gives none. */
  default Scoring scoring() {
    return scoring(1, mismatch(), Scoring.ofBwa(1).clips());
  }
}
