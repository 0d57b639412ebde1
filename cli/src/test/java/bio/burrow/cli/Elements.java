package bio.burrow.cli;

import bio.burrow.index.Genomes;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Synthetic transposons and genes, and a random genome to plant them in. */
final class Elements {
  /** Peptides that fit the motifs of Copia. */
  static final String INTEGRASE =
      "LWHRRLGHISEKGLKELVKKGLLPGLKSVSLKFCEACILGKQHRLPFPKSSSRASEPLELIHSDVWGPAPVPSLGGARYFVTFIDDYSRYTWVYFLKHKSEVFEKFKEFKAMVENQTGKKIKVLRSDNGGEYTSKEFKEFCKEEGIRHQLTVPYTPQQNGVAERMNRTLLERARSML";

  static final String TRANSCRIPTASE =
      "IGCKWVFKIKYNADGSVERYKARLVAKGYSQKEGIDYEETFSPVAKLTSIRLLLALAAQFDWELHQMDVKTAFLNGDLEEEIYMEQPEGFVVPGKENLVCRLKKSLYGLKQAPRQWYKKFDSFLLSLGFKRSEADHCLYIKKDGSSIIILLLYVDDILITGNDKEEIDKLKAQLSSEFEMKDLG";
  static final String LINE_TRANSCRIPTASE =
      "KSGKAPGPDGITNEALKHLPPKALRYLTQLFNAILRLGYFPEAWKHAKVIMIPKPGKDPTDPSSYRPISLLPTLSKVFEKLLLKRLQPYLEEENIIPDHQFGFRKKHSTIEQIHRVVNKIRQALENKEYCSAVFLDVSQAFDKVWHEGLLYKLKQLLPPNLYNLIKSYLSNRTFQVKVGNETSSPRPIRAGVPQGSVLGPLLYLLYTADIP";

  private static final String CODE =
      "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSS*CWCLFLF";

  private final Random random;
  private final StringBuilder genome = new StringBuilder();

  Elements(long seed) {
    random = Random.from(new SplittableRandom(seed));
  }

  String bases(int length) {
    return Genomes.random(random, length);
  }

  String coding(String peptide) {
    StringBuilder bases = new StringBuilder();
    for (char residue : peptide.toCharArray()) {
      int[] codons =
          IntStream.range(0, CODE.length())
              .filter(codon -> CODE.charAt(codon) == residue)
              .toArray();
      int codon = codons[random.nextInt(codons.length)];
      IntStream.of(4, 2, 0).forEach(shift -> bases.append("ACGT".charAt(codon >> shift & 3)));
    }
    return bases.toString();
  }

  String peptide(int length) {
    return Genomes.random(random, length, "ACDEFGHIKLMNPQRSTVWY");
  }

  String ltr(int length) {
    return "TG" + bases(length - 4) + "CA";
  }

  String changed(String bases, double share) {
    StringBuilder copy = new StringBuilder();
    bases
        .chars()
        .forEach(
            base ->
                copy.append(
                    random.nextDouble() < share
                        ? Genomes.random(random, 1, "ACGT".replace(Character.toString(base), ""))
                        : Character.toString(base)));
    return copy.toString();
  }

  /**
   * Adds some unique bases and then these, with a target site of a length. Returns where they
   * start.
   */
  int plant(String bases, int site) {
    String repeated = bases(site);
    int start = genome.append(bases(2000 + random.nextInt(1000))).append(repeated).length();
    genome.append(bases).append(repeated);
    return start;
  }

  String genome() {
    return genome + bases(2000);
  }
}
