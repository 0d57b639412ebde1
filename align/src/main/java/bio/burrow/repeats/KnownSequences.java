package bio.burrow.repeats;

import bio.burrow.repeats.classes.KnownGenes;
import bio.burrow.repeats.families.Library;

/**
 * What the user knows of a genome already.
 *
 * @param isLibraryOnly whether no other families are sought
 */
public record KnownSequences(Library library, boolean isLibraryOnly, KnownGenes genes) {
  public static final KnownSequences NONE =
      new KnownSequences(Library.NONE, false, KnownGenes.NONE);
}
