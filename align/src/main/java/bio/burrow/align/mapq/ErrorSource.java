package bio.burrow.align.mapq;

/** The ways in which a chosen hit may be wrong. */
public enum ErrorSource {
  /** The read belongs at another of its hits. */
  ALTERNATIVE,
  /** It belongs at a locus that seeding missed. */
  UNSEEN,
  /** It comes from a copy of a repeat that the reference lacks, such as a new Alu. */
  ABSENT,
  /** It has nothing to do with this genome. */
  CHANCE
}
