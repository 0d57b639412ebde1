package bio.burrow.repeats.motifs;

import bio.burrow.repeats.similarity.Tract;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Signs of the RNA genes that a genome has many of. An rRNA holds words that are the same in all
 * life, which the universal primers bind (Lane and others 1985; Hunt and others 2006). A tRNA folds
 * into a cloverleaf, which is sought from its T arm outwards (Fichant and Burks 1991). The cost is
 * linear.
 */
public final class RnaGenes {
  private static final List<String> RIBOSOMAL =
      List.of(
          // The small subunit
          "GTGCCAGCMGCCGCGGTAA",
          "AAACTYAAAKRAATTGRCGG",
          "TTGYACACACCGCCCGTC",
          "AAGTCGTAACAAGGTWDCCGT",
          // The large subunit
          "GTACCGTGAGGGAAAGKTGAAA",
          "CCCGTCTTGAAACACGGACC",
          "GGTAGCSAAATKCCTYGTC",
          "GCCAGGTGGGGAGTTTGRCTG",
          "TGGGTTYAGAMCGTCGTGAGACAG",
          // 5S
          "CCCRTYCCGAACTCRGAAGTKAA",
          "CCCGTYCGATCHBCGDAGYYAAGC",
          "GGRTGGGWGACCRCCTGGGAA");

  private static final String T_LOOP = "GTTCRANYC";
  private static final String A_BOX = "TRGYNNARNNG";
  private static final int LONGEST_INTRON = 70;

  /** From a tRNA's start to the G before its T loop. */
  private static final int TO_T_LOOP = 50;

  public static final int TRANSFER_LENGTH = 72;

  private RnaGenes() {}

  /** How many of the words of rRNA it has, with one mismatch at most. */
  public static long ribosomalWords(byte[] codes) {
    List<byte[]> strands = List.of(codes, Tract.reverseComplement(codes));
    return RIBOSOMAL.stream()
        .filter(
            word ->
                strands.stream()
                    .anyMatch(
                        strand ->
                            IntStream.range(0, strand.length)
                                .anyMatch(at -> matches(word, strand, at, 1))))
        .count();
  }

  public static long cloverleaves(byte[] codes) {
    return Stream.of(codes, Tract.reverseComplement(codes))
        .mapToLong(
            strand ->
                IntStream.range(TO_T_LOOP - 4, strand.length)
                    .filter(at -> isCloverleaf(strand, at))
                    .count())
        .sum();
  }

  /**
   * Whether it starts with the two boxes of a promoter of polymerase III, as a SINE does (Kramerov
   * and Vassetzky 2011).
   */
  public static boolean hasPromoter(byte[] codes) {
    return IntStream.range(0, 30)
        .anyMatch(
            first ->
                matches(A_BOX, codes, first, 2)
                    && IntStream.range(first + 35, first + 85)
                        .anyMatch(second -> matches("GWTCRANNC", codes, second, 0)));
  }

  private static boolean isCloverleaf(byte[] codes, int loop) {
    return matches(T_LOOP, codes, loop, 1)
        && pairs(codes, loop - 4, loop + 12, 5) >= 4
        && IntStream.rangeClosed(loop - TO_T_LOOP - LONGEST_INTRON, loop - TO_T_LOOP + 2)
            .anyMatch(
                start -> {
                  // A consensus may lack the first bases of the acceptor stem, but it has box A.
                  int stems =
                      pairs(codes, start, loop + 19, 7)
                          + IntStream.range(24, 29)
                              .map(arm -> pairs(codes, start + arm, start + arm + 16, 5))
                              .max()
                              .orElseThrow();
                  return matches(A_BOX, codes, start + 7, 1) && stems >= 10;
                });
  }

  /** Of a stem between two bases, inwards. G pairs with T too. */
  private static int pairs(byte[] codes, int left, int right, int length) {
    int pairs = 0;
    for (int i = Math.max(0, Math.max(-left, right - codes.length + 1)); i < length; i++) {
      int sum = codes[left + i] + codes[right - i];
      pairs += sum == 3 || (sum == 5 && codes[left + i] * codes[right - i] == 6) ? 1 : 0;
    }
    return pairs;
  }

  private static boolean matches(String word, byte[] codes, int start, int mostMismatches) {
    int mismatches = start < 0 || start + word.length() > codes.length ? word.length() : 0;
    for (int i = 0; i < word.length() && mismatches <= mostMismatches; i++) {
      // A letter's place in this string has a bit for each base that it stands for.
      mismatches += ~".ACMGRSVTWYHKDBN".indexOf(word.charAt(i)) >> codes[start + i] & 1;
    }
    return mismatches <= mostMismatches;
  }
}
