package bio.burrow.repeats.tandem;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;

/** What the copies of a motif have in each of its columns. */
final class Votes {
  private static final int DELETED = 4;
  private static final int CHOICES = 5;

  private final byte[] motif;

  /** For each column, the votes for each base and for a deletion; and for bases inserted before. */
  private final int[] inColumn;

  private final int[] beforeColumn;
  private int matches;
  private int errors;

  Votes(byte[] motif) {
    this.motif = motif;
    inColumn = new int[motif.length * CHOICES];
    beforeColumn = new int[motif.length * CHOICES];
  }

  byte[] motif() {
    return motif;
  }

  void addBase(int column, int code) {
    inColumn[column * CHOICES + code]++;
    matches += code == motif[column] ? 1 : 0;
    errors += code == motif[column] ? 0 : 1;
  }

  /** Returns its length. */
  int addExactCopy() {
    for (int column = 0; column < motif.length; column++) {
      addBase(column, motif[column]);
    }
    return motif.length;
  }

  void addDeletion(int column) {
    addBase(column, DELETED);
  }

  void addInsertion(int column, int code) {
    beforeColumn[column * CHOICES + code]++;
    errors++;
  }

  long score() {
    return (long) matches * MotifAligner.MATCH - (long) errors * MotifAligner.ERROR;
  }

  double purity() {
    return (double) matches / (matches + errors);
  }

  /** The motif that most copies have. A tie keeps it as it is. */
  byte[] consensus() {
    ByteArrayList codes = new ByteArrayList();
    for (int column = 0; column < motif.length; column++) {
      int first = column * CHOICES;
      int copies = 0;
      for (int choice = 0; choice < CHOICES; choice++) {
        copies += inColumn[first + choice];
      }
      int inserted = winner(beforeColumn, first, 0);
      if (2 * beforeColumn[first + inserted] > copies) {
        codes.add((byte) inserted);
      }
      int code = winner(inColumn, first, motif[column]);
      if (code != DELETED) {
        codes.add((byte) code);
      }
    }
    return codes.isEmpty() ? motif : Motifs.primitiveRoot(codes.toByteArray());
  }

  private static int winner(int[] counts, int first, int favourite) {
    int winner = favourite;
    for (int code = 0; code < CHOICES; code++) {
      winner = counts[first + code] > counts[first + winner] ? code : winner;
    }
    return winner;
  }
}
