package bio.burrow.align;

import bio.burrow.align.model.DivergenceSample;
import bio.burrow.align.pair.InsertSample;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a quick search for one template shows of its read group.
 *
 * @param insert that of a pair whose reads are each placed with confidence
 * @param reads the differences of its reads that lie in unique sequence
 */
public record TrainingSample(
    InsertSample.@Nullable Observation insert, List<DivergenceSample.Observation> reads) {}
