package bio.burrow.align.mapq;

/**
 * What is measured of a chosen hit to judge it. Leads count in matches, and the mate's support is
 * in them.
 */
public enum Sign {
  /** Always 1. */
  CONSTANT,
  /** Its lead in merit over the other hits for the same bases, taken together. */
  RIVAL_LEAD,
  /** The square root of that, since the first mismatch says the most. */
  ROOT_OF_RIVAL_LEAD,

  /** Its lead over a place that seeding may have missed. */
  UNSEEN_LEAD,
  /** Its lead over the longest match that a random read has in a genome of this size. */
  CHANCE_LEAD,
  /** What its merit has over its score. */
  EXCUSED,
  /** Its lead over the next hit with no help from the mate. */
  OWN_LEAD,
  /** The same for a proper mate. */
  MATE_LEAD,
  /** See {@link bio.burrow.align.model.Hit#strangeness}. */
  STRANGENESS,
  /** The same for a proper mate. */
  MATE_STRANGENESS,
  /** The log of the number of hits for the same bases. */
  CROWD,
  /**
   * The lesser of that and the same for a proper mate: a pair that lies wholly in a repeat has no
   * anchor.
   */
  SHARED_CROWD,
  /**
   * The rival lead times the share of the hit that its mate covers too, where a variant counts
   * twice.
   */
  DOUBLED_LEAD,

  /** The share of the read that it leaves out, and that no other part explains beyond chance. */
  CLIPPED,

  /**
   * For a hit with no partner, the share of 100 bases that it lacks: a short one has many rivals
   * that seeds pass over.
   */
  SHORTNESS,
  /** 1 if the read has no mate. */
  SINGLE,
  /** 1 if its mate lies elsewhere or nowhere. */
  DESERTED,
  /** The same times how near the next hit comes, from 0 to 1. The mate of a new Alu looks so. */
  DESERTED_IN_REPEAT
}
