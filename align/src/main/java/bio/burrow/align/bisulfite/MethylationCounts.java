package bio.burrow.align.bisulfite;

import bio.burrow.align.report.Methylation;
import java.util.Arrays;
import java.util.List;

/** The cytosines that some reads cover, by their context and their state. */
public final class MethylationCounts {
  /** Those that a summary tells. */
  public static final List<Methylation.Context> CONTEXTS =
      List.of(Methylation.Context.CPG, Methylation.Context.CHG, Methylation.Context.CHH);

  private final long[] byCall = new long[128];

  /** Counts the calls of one alignment, and returns how many are of converted cytosines. */
  public int add(Methylation methylation, boolean isSure) {
    int converted = 0;
    String calls = methylation.calls();
    for (int i = 0; i < calls.length(); i++) {
      char call = calls.charAt(i);
      if (call != Methylation.NO_CALL) {
        byCall[call] += isSure ? 1 : 0;
        converted += call >= 'a' ? 1 : 0;
      }
    }
    return converted;
  }

  public void add(MethylationCounts other) {
    Arrays.setAll(byCall, call -> byCall[call] + other.byCall[call]);
  }

  public long methylated(Methylation.Context context) {
    return byCall[context.call(true)];
  }

  public long called(Methylation.Context context) {
    return methylated(context) + byCall[context.call(false)];
  }

  /**
   * The cytosines that stay unmethylated in most animal tissues, and so show how well conversion
   * went.
   */
  public long calledOutsideCpg() {
    return called(Methylation.Context.CHG) + called(Methylation.Context.CHH);
  }

  public long convertedOutsideCpg() {
    return calledOutsideCpg()
        - methylated(Methylation.Context.CHG)
        - methylated(Methylation.Context.CHH);
  }
}
