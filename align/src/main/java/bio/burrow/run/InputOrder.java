package bio.burrow.run;

import bio.burrow.reads.AlignedBam;
import bio.burrow.reads.ReadBatch;
import bio.burrow.run.options.InputChunk;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the templates of a merged file as one run over all the reads would, since that order
 * decides between equal duplicates. A chunk's batches are cut again as the aligner cut them. A
 * sorted file keeps the order among records at one place, which is all that counts.
 */
final class InputOrder {
  private final long first;
  private final boolean sorted;
  private final @Nullable Provenance chunk;
  private String group = "";
  private long batch;
  private int templates;
  private int reads;

  /** The numbers start at {@code first}, which all chunks of one input share. */
  InputOrder(long first, boolean sorted, @Nullable Provenance chunk) {
    this.first = first;
    this.sorted = sorted;
    this.chunk = chunk;
  }

  long numberOf(AlignedBam.Cut template) {
    InputChunk share = chunk == null ? InputChunk.ALL : chunk.share();
    if (sorted) {
      // Numbers are unique in blocks of a batch, so sorted and other chunks can be mixed.
      batch = template.number() / ReadBatch.READS;
      templates = (int) (template.number() % ReadBatch.READS);
    } else if (Math.max(reads, templates) >= ReadBatch.READS
        || (chunk != null && chunk.byLanes() && templates > 0 && !group.equals(template.group()))) {
      batch++;
      templates = 0;
      reads = 0;
    }
    group = template.group();
    reads += template.reads();
    return first + (batch * share.count() + share.number() - 1) * ReadBatch.READS + templates++;
  }
}
