package bio.burrow.run.qc;

import bio.burrow.align.report.Methylation;
import htsjdk.samtools.SAMRecord;
import java.util.Arrays;
import java.util.List;

/** The cytosines that some reads cover, by their context and their state. */
public final class MethylationCounts {
  /** Those that a summary tells. */
  public static final List<Methylation.Context> CONTEXTS =
      List.of(Methylation.Context.CPG, Methylation.Context.CHG, Methylation.Context.CHH);

  private final long[] byCall = new long[128];

  /** A record's XM, or nothing. Without XG that tag is a barcode or a number. */
  static String callsOf(SAMRecord record) {
    return record.getAttribute("XM") instanceof String calls && record.hasAttribute("XG")
        ? calls
        : "";
  }

  static boolean isConverted(char call) {
    return call >= 'a';
  }

  /** Counts the calls of one alignment, and returns how many are of converted cytosines. */
  int add(String calls, boolean isSure) {
    int converted = 0;
    for (int i = 0; i < calls.length(); i++) {
      char call = calls.charAt(i);
      if (call != Methylation.NO_CALL && call < byCall.length) {
        byCall[call] += isSure ? 1 : 0;
        converted += isConverted(call) ? 1 : 0;
      }
    }
    return converted;
  }

  void add(MethylationCounts other) {
    Arrays.setAll(byCall, call -> byCall[call] + other.byCall[call]);
  }

  private long methylated(Methylation.Context context) {
    return byCall[context.call(true)];
  }

  private long called(Methylation.Context context) {
    return methylated(context) + byCall[context.call(false)];
  }

  /**
   * The cytosines that stay unmethylated in most animal tissues, and so show how well conversion
   * went.
   */
  public long calledOutsideCpg() {
    return called(Methylation.Context.CHG) + called(Methylation.Context.CHH);
  }

  /** Of those. */
  public double conversionPercent() {
    long unconverted = methylated(Methylation.Context.CHG) + methylated(Methylation.Context.CHH);
    return Tally.percent(calledOutsideCpg() - unconverted, calledOutsideCpg());
  }

  public double methylatedPercent(Methylation.Context context) {
    return Tally.percent(methylated(context), called(context));
  }
}
