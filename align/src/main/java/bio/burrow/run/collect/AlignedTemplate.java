package bio.burrow.run.collect;

import bio.burrow.align.report.AlignedRead;
import bio.burrow.reads.Template;
import java.util.List;

/** A template, and the alignments of its one or two reads. */
public record AlignedTemplate(Template template, List<AlignedRead> reads) {}
