package bio.burrow.run;

import bio.burrow.align.assay.Assay;
import bio.burrow.align.assay.ShortReads;
import bio.burrow.run.collect.RunDescription;
import bio.burrow.run.options.InputChunk;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMProgramRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a run of the aligner leaves in the DS of its @PG line, so that a merge can be told what the
 * run was, and prove that it has each chunk once.
 *
 * @param reads a fingerprint of the whole input; empty if it has no reads
 * @param byLanes whether each read group began a new batch
 */
public record Provenance(String reads, InputChunk share, boolean byLanes, RunDescription run) {
  private static final Pattern FORM =
      Pattern.compile(
          "\tDS:reads=([-0-9a-f]*) chunk=([1-9]\\d{0,8})/([1-9]\\d{0,8}) lanes=(true|false) preset=(\\S+) bisulfite=(true|false) clip-adapters=(true|false)(?=\t|$)");

  /** Those among the lines of a header. */
  static List<Provenance> in(List<String> lines) {
    List<Provenance> found = new ArrayList<>();
    for (String line : lines) {
      Matcher fields = FORM.matcher(line);
      if (line.startsWith("@PG\t") && fields.find()) {
        found.add(
            new Provenance(
                fields.group(1),
                new InputChunk(
                    Integer.parseInt(fields.group(2)), Integer.parseInt(fields.group(3))),
                Boolean.parseBoolean(fields.group(4)),
                new RunDescription(
                    Assay.named(fields.group(5)).orElse(ShortReads.USUAL),
                    Boolean.parseBoolean(fields.group(6)),
                    Boolean.parseBoolean(fields.group(7)))));
      }
    }
    return found;
  }

  /** What an earlier run left no longer holds once its reads are aligned anew. */
  public static void removeFrom(SAMFileHeader header) {
    for (SAMProgramRecord program : header.getProgramRecords()) {
      if (FORM.matcher("\tDS:" + program.getAttribute("DS")).matches()) {
        program.setAttribute("DS", (String) null);
      }
    }
  }

  /** The value of DS. */
  public String text() {
    return String.format(
        Locale.ROOT,
        "reads=%s chunk=%s lanes=%b preset=%s bisulfite=%b clip-adapters=%b",
        reads,
        share,
        byLanes,
        run.assay().names().getFirst(),
        run.converted(),
        run.clipsAdapters());
  }
}
