package bio.burrow.align.seed;

/** One round of the search for the loci of a read. */
public sealed interface Round permits SeedRound, WholeRound {}
