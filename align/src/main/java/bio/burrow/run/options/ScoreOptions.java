package bio.burrow.run.options;

import bio.burrow.align.PresetBuilder;
import bio.burrow.align.assay.Assay;
import bio.burrow.dp.Scoring;
import bio.burrow.io.input.RecordCutter;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The options that count in points of score: -A, -B, -O, -E, -L, -U, -T and -d. Those that are null
 * follow the assay, scaled by the match.
 */
public record ScoreOptions(
    int match,
    @Nullable Integer mismatch,
    @Nullable NumberPair open,
    @Nullable NumberPair extend,
    @Nullable NumberPair clip,
    @Nullable Integer unpaired,
    @Nullable Integer minScore,
    @Nullable Integer breakScore) {
  public static final ScoreOptions USUAL =
      new ScoreOptions(1, null, null, null, null, null, null, null);

  public ScoreOptions {
    int most = Scoring.MAX_MATCH * RecordCutter.MAX_BASES;
    Checks.within(1, Scoring.MAX_MATCH, match, "-A");
    Checks.ifGiven(1, Scoring.MAX_MISMATCH, mismatch, "-B");
    Checks.bothWithin(0, Scoring.MAX_OPEN, open, "-O");
    Checks.bothWithin(1, Scoring.MAX_EXTEND, extend, "-E");
    Checks.bothWithin(0, Scoring.MAX_CLIP, clip, "-L");
    Checks.ifGiven(0, most, unpaired, "-U");
    Checks.ifGiven(0, most, minScore, "-T");
    Checks.ifGiven(0, most, breakScore, "-d");
  }

  PresetBuilder preset(Assay assay) {
    PresetBuilder preset = assay.preset(scoring(assay));
    Optional.ofNullable(minScore).ifPresent(preset::strictMinScore);
    Optional.ofNullable(unpaired).ifPresent(preset::unpaired);
    Optional.ofNullable(breakScore).ifPresent(preset::breakScore);
    return preset;
  }

  private Scoring scoring(Assay assay) {
    Scoring usual = Scoring.ofBwa(match);
    NumberPair opens = orElse(open, assay.gapOpen() * match);
    NumberPair bases = orElse(extend, usual.deletion().extend());
    NumberPair ends = orElse(clip, usual.clips().fivePrime());
    int substitution = Objects.requireNonNullElse(mismatch, assay.mismatch() * match);
    Checks.within(1, Scoring.MAX_MISMATCH, substitution, "-B");
    Checks.bothWithin(0, Scoring.MAX_OPEN, opens, "-O");
    Scoring.Clips clips = new Scoring.Clips(ends.first(), ends.secondOrFirst());
    return open == null && extend == null
        ? assay.scoring(match, substitution, clips)
        : new Scoring(
            match,
            substitution,
            new Scoring.Gap(opens.first(), bases.first()),
            new Scoring.Gap(opens.secondOrFirst(), bases.secondOrFirst()),
            clips);
  }

  private static NumberPair orElse(@Nullable NumberPair given, int usual) {
    return given == null ? new NumberPair(usual, null) : given;
  }
}
