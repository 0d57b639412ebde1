package bio.burrow.align.mapq;

/**
 * What is measured of a chosen hit to judge it. Leads count in matches, and the mate's support is
 * in them.
 */
public enum MapqFeature {
  /** Always 1. */
  CONSTANT,
  /**
   * Its lead in adjusted score over the other hits for the same bases, taken together. It counts
   * for less in a diverged sample.
   */
  ALTERNATIVE_LEAD,
  /** The square root of that, since the first mismatch says the most. */
  ROOT_OF_ALTERNATIVE_LEAD,

  /** Its lead over a locus that seeding may have missed. */
  UNSEEN_LEAD,
  /** Its lead over the longest match that a random read has in a genome of this size. */
  CHANCE_LEAD,
  /** What its adjusted score has over its score. */
  QUALITY_CREDIT,
  /**
   * 1 if nothing shows that the fragment lies in a repeat: no seed of it is common, and no other
   * hit is well past chance.
   */
  NO_REPEAT,
  /**
   * From 0, where the next copy fits the fragment as well as this one, to 1, where this one fits
   * perfectly and the next does not. A read of an absent paralog lies about as far from every copy,
   * and another allele stays nearest to its own.
   */
  SEPARATION,
  /** The {@link bio.burrow.align.model.Hit#paralogOdds} of the hit and a proper mate together. */
  PARALOG_ODDS,

  /** The log of the number of hits for the same bases. */
  CROWD,

  /**
   * The alternative lead times the share of the hit that its mate covers too, where a variant
   * counts twice.
   */
  DOUBLED_LEAD,

  /**
   * The bases that it leaves out, and that are neither adapter nor in another part, as a share of
   * 150 or all of those.
   */
  UNEXPLAINED,

  /**
   * For a hit with no partner, the share of 100 bases that it lacks: a short one has many
   * alternatives that seeds pass over.
   */
  SHORTNESS,
  /** 1 if no mate lies beside it, as for any single read. */
  NO_PARTNER,
  /**
   * If its mate has no hit that is well past chance, how near its own next hit comes, from 0 to 1.
   */
  UNPLACED_MATE_IN_REPEAT,
  /** The same if its mate lies elsewhere. A read of a new Alu looks so. */
  DISCORDANT_IN_REPEAT,

  /**
   * The share of a long read that aligns nowhere, times the share of the hit's score that its next
   * copy has. Such a repeat mostly lies in sequence that the reference lacks.
   */
  LONE_REPEAT
}
