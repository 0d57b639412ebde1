package bio.burrow.align;

import bio.burrow.align.pair.PairOptions;
import bio.burrow.align.read.SearchOptions;
import bio.burrow.align.report.ReportOptions;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;

/** All that a user can set about aligning, stage by stage. */
public record AlignOptions(
    Scoring scoring,
    Kernel kernel,
    SearchOptions search,
    PairOptions pairing,
    ReportOptions report) {
  public static final AlignOptions DEFAULT =
      new AlignOptions(
          Scoring.DEFAULT,
          Kernel.AUTO,
          SearchOptions.DEFAULT,
          PairOptions.DEFAULT,
          ReportOptions.DEFAULT);
}
