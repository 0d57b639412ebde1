package bio.burrow.run.steps;

/**
 * Changes a template before it is aligned, but keeps its read group and the number of its reads.
 * Any number of threads may call it at once.
 */
public interface ReadStep {
  TrimmedTemplate apply(TrimmedTemplate template);
}
