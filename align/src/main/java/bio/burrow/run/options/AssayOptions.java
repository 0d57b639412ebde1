package bio.burrow.run.options;

import bio.burrow.align.assay.Assay;
import bio.burrow.align.assay.Bisulfite;
import bio.burrow.align.bisulfite.Protocol;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What kind of reads and genome a run has.
 *
 * @param preset as -x names it
 * @param protocol null unless the reads are converted
 * @param circular the names of such contigs
 * @param isChecked whether reads that plainly need another flag end the run
 * @param annotation a GTF or GFF3 file, or null
 */
public record AssayOptions(
    String preset,
    @Nullable Protocol protocol,
    List<String> circular,
    boolean isChecked,
    @Nullable Path annotation) {
  public static final AssayOptions USUAL = new AssayOptions("sr", null, List.of(), true, null);

  public AssayOptions {
    Checks.refuseIf(
        Assay.named(preset).isEmpty(),
        "-x '"
            + preset
            + "' is none of "
            + Assay.all().stream().flatMap(assay -> assay.names().stream()).toList());
    Checks.refuseIf(
        Assay.named(preset).orElseThrow().isSpliced() && (protocol != null || !circular.isEmpty()),
        "-x " + preset + " cannot go with --circular or converted reads");
  }

  /** The assay that the preset names, whether or not the reads are converted. */
  public Assay reads() {
    return Assay.named(preset).orElseThrow();
  }

  public Assay assay() {
    return protocol == null ? reads() : new Bisulfite(reads(), protocol);
  }

  public boolean isConverted() {
    return protocol != null;
  }
}
