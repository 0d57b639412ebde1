package bio.burrow.align.splice;

import bio.burrow.align.Preset;

/**
 * What the user may change of a spliced alignment.
 *
 * @param seedLength 0 to fit it to the genome
 * @param minScore in the points of {@link SpliceScoring}, as is the cost of leaving mates unpaired
 */
record SpliceOptions(
    int seedLength,
    int mostCopies,
    int longestIntron,
    int minScore,
    int unpaired,
    boolean pairs,
    boolean rescues) {
  static SpliceOptions of(Preset preset, SpliceScoring scoring) {
    return new SpliceOptions(
        preset.seeding().seedLength(),
        preset.seeding().mostCopies(),
        preset.stages().longestIntron(),
        scoring.points(preset.report().minScore()),
        scoring.points(preset.pairing().unpaired()),
        preset.pairing().pairs(),
        preset.pairing().rescues());
  }
}
