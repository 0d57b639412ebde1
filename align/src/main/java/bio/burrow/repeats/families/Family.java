package bio.burrow.repeats.families;

import bio.burrow.index.reference.Bases;
import bio.burrow.repeats.motifs.Domain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A consensus with what is known of it.
 *
 * @param libraryKind the class that the user's library gives it, if it is from there
 * @param letters the consensus in upper case
 * @param copies an interrupted one counts once
 * @param wholeCopies those that span nine tenths of the consensus
 * @param changes of all its aligned bases together
 */
public record Family(
    String name,
    @Nullable String libraryKind,
    String letters,
    Structure structure,
    List<Domain> domains,
    long copies,
    long wholeCopies,
    long bases,
    Changes changes) {
  public byte[] codes() {
    byte[] codes = new byte[letters.length()];
    for (int at = 0; at < codes.length; at++) {
      codes[at] = Bases.code((byte) letters.charAt(at));
    }
    return codes;
  }
}
