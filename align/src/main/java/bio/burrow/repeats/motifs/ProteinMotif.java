package bio.burrow.repeats.motifs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The conserved residues of a domain, aligned locally with affine gaps (Smith and Waterman 1981,
 * Gotoh 1982) and BLOSUM62 (Henikoff and Henikoff 1992). It costs a cell for each pair of residues.
 *
 * @param scores for each column, what each residue earns there, in half bits
 */
record ProteinMotif(String name, String kind, int[][] scores) {
  static final int GAP_OPEN = 11;
  static final int GAP_RESIDUE = 1;
  private static final List<String> BLOSUM = rowsOf("blosum62.txt");
  static final List<ProteinMotif> ALL =
      rowsOf("motifs.tsv").stream()
          .map(row -> row.split("\t"))
          .map(cells -> of(cells[0], cells[1], cells[2]))
          .toList();

  /** The residues up to {@code end} earn this score. */
  record Alignment(int score, int start, int end) {}

  /** In a pattern, x is any residue. */
  static ProteinMotif of(String name, String kind, String pattern) {
    return new ProteinMotif(
        name, kind, pattern.chars().mapToObj(ProteinMotif::column).toArray(int[][]::new));
  }

  /** A weak match is that of a relative, and tells only the order. */
  String kindAt(int score) {
    return 2.5 * score
            >= Arrays.stream(scores)
                .mapToInt(column -> Arrays.stream(column).max().orElseThrow())
                .sum()
        ? kind
        : Domain.orderOf(kind);
  }

  Alignment align(byte[] residues, int from, int to) {
    // A cell is its score, and below that the residue at which its path starts.
    long unit = 1L << Integer.SIZE;
    long[] row = new long[scores.length + 1];
    long[] inserted = new long[row.length];
    Arrays.fill(row, from);
    long best = from;
    int end = from;
    for (int at = from; at < to; at++) {
      long diagonal = at;
      long deleted = 0;
      for (int column = 1; column < row.length; column++) {
        inserted[column] =
            Math.max(inserted[column], row[column] - GAP_OPEN * unit) - GAP_RESIDUE * unit;
        long cell =
            Math.max(
                Math.max(at + 1, diagonal + scores[column - 1][residues[at]] * unit),
                Math.max(inserted[column], deleted));
        deleted = Math.max(deleted, cell - GAP_OPEN * unit) - GAP_RESIDUE * unit;
        diagonal = row[column];
        row[column] = cell;
        if (cell > best) {
          best = cell;
          end = at + 1;
        }
      }
    }
    return new Alignment((int) (best / unit), (int) best, end);
  }

  private static int[] column(int letter) {
    int[] scores = new int[Translation.RESIDUES.length()];
    if (letter != 'x') {
      int[] known =
          Arrays.stream(BLOSUM.get(Translation.RESIDUES.indexOf(letter)).strip().split(" +"))
              .mapToInt(Integer::parseInt)
              .toArray();
      System.arraycopy(known, 0, scores, 0, known.length);
      scores[Translation.UNKNOWN] = -1;
      scores[Translation.STOP] = -4;
    }
    return scores;
  }

  private static List<String> rowsOf(String resource) {
    try (InputStream in =
        Objects.requireNonNull(ProteinMotif.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
