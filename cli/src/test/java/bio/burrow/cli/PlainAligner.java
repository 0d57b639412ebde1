package bio.burrow.cli;

import bio.burrow.dp.Scoring;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The plain twin of the whole search: it fills the full matrix of a read against a genome, with no
 * seed, band or bound (Smith and Waterman 1981; Gotoh 1990).
 *
 * @param clips whether an end may be left out, for the price of a clip
 * @param converted the letter of the genome that also matches the one it is converted to, or a
 *     space
 */
record PlainAligner(Scoring scoring, boolean clips, char converted) {
  private static final int IMPOSSIBLE = -1_000_000;

  /** With no clips, no gap lies so near an end, where it would explain damage away. */
  private static final int END = 6;

  /**
   * The best score for each place of the read's last base, were it aligned: entry i has it before
   * base i of the genome. No base is paired on a diagonal from {@code low} to {@code high}.
   */
  int[] scores(String read, String genome, int low, int high) {
    int columns = genome.length() + 1;
    int clip = clips ? -scoring.clip() : IMPOSSIBLE;
    Scoring.Gap inserted = scoring.insertion();

    int[] best = filled(columns + read.length(), IMPOSSIBLE);
    int[] above = filled(columns, 0);
    int[] cells = new int[columns];
    int[] paired = new int[columns];
    int[] insertions = filled(columns, IMPOSSIBLE);
    int[] longInsertions = filled(columns, IMPOSSIBLE);
    Map<Character, int[]> pairs = new HashMap<>();
    for (int row = 1; row <= read.length(); row++) {
      int[] points =
          pairs.computeIfAbsent(
              read.charAt(row - 1),
              own -> genome.chars().map(base -> pair(own, (char) base)).toArray());
      System.arraycopy(above, 0, paired, 1, genome.length());
      System.arraycopy(points, 0, cells, 1, genome.length());
      for (int column = 0; column < columns; column++) {
        paired[column] += cells[column];
      }
      int from = Math.clamp(low + row, 0, columns);
      Arrays.fill(paired, from, Math.clamp(high + row + 1, from, columns), IMPOSSIBLE);
      paired[0] = IMPOSSIBLE;
      Arrays.fill(cells, clip);
      raise(cells, 0, paired, 0);
      if (clips || (row >= END && row <= read.length() - END)) {
        insert(insertions, above, inserted.open(), inserted.extend());
        insert(longInsertions, above, inserted.longOpen(), inserted.longExtend());
        raise(cells, 0, insertions, 0);
        raise(cells, 0, longInsertions, 0);
        delete(cells, above);
      } else {
        System.arraycopy(cells, 0, above, 0, columns);
      }
      raise(best, read.length() - row, paired, row < read.length() ? clip : 0);
    }
    return best;
  }

  private static void raise(int[] values, int offset, int[] others, int bonus) {
    for (int i = 0; i < others.length; i++) {
      values[offset + i] = Math.max(values[offset + i], others[i] + bonus);
    }
  }

  private static void insert(int[] gaps, int[] above, int open, int extend) {
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = Math.max(gaps[i], above[i] - open) - extend;
    }
  }

  /** Finishes a row whose cells have all but their deletions. */
  private void delete(int[] cells, int[] row) {
    Scoring.Gap gap = scoring.deletion();
    int deletion = IMPOSSIBLE;
    int longDeletion = IMPOSSIBLE;
    for (int i = 0; i < cells.length; i++) {
      row[i] = Math.max(cells[i], Math.max(deletion, longDeletion));
      deletion = Math.max(deletion, cells[i] - gap.open()) - gap.extend();
      longDeletion = Math.max(longDeletion, cells[i] - gap.longOpen()) - gap.longExtend();
    }
  }

  int pair(char inRead, char inGenome) {
    if (inRead == 'N') {
      return -scoring.ambiguous();
    }
    boolean isConversion = inGenome == converted && inRead == (converted == 'C' ? 'T' : 'A');
    return inRead == inGenome || isConversion ? scoring.match() : -scoring.mismatch();
  }

  private static int[] filled(int length, int value) {
    int[] values = new int[length];
    Arrays.fill(values, value);
    return values;
  }
}
