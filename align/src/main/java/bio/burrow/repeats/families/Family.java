package bio.burrow.repeats.families;

/**
 * A consensus with what is known of it.
 *
 * @param kind its class, as RepeatMasker spells them
 * @param letters the consensus in upper case
 * @param copies an interrupted one counts once
 * @param wholeCopies those that span nine tenths of the consensus
 * @param divergence of all its aligned bases together
 */
public record Family(
    String name,
    String kind,
    String letters,
    Structure structure,
    long copies,
    long wholeCopies,
    long bases,
    double divergence) {}
