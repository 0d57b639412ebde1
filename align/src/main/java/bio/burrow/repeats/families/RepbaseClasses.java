package bio.burrow.repeats.families;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the class in a header of RepBase: the name, the class and the species, with tabs between.
 */
final class RepbaseClasses {
  private static final Map<String, String> SPELLINGS =
      """
      Copia=LTR/Copia, Gypsy=LTR/Gypsy, BEL=LTR/Pao, DIRS=LTR/DIRS, LTR Retrotransposon=LTR,
      ERV1=LTR/ERV1, ERV2=LTR/ERVK, ERV3=LTR/ERVL, Endogenous Retrovirus=LTR/ERV,
      Non-LTR Retrotransposon=LINE, L1=LINE/L1, L2=LINE/L2, CR1=LINE/CR1, RTE=LINE/RTE, RTEX=LINE/RTE-X,
      Jockey=LINE/I-Jockey, I=LINE/I, R1=LINE/R1, R2=LINE/R2, R4=LINE/Dong-R4, Tx1=LINE/L1-Tx1,
      Loa=LINE/R1-LOA, Rex1=LINE/Rex-Babar, Tad1=LINE/Tad1, Penelope=LINE/Penelope,
      SINE1/7SL=SINE/7SL, SINE2/tRNA=SINE/tRNA, SINE3/5S=SINE/5S, DNA transposon=DNA,
      Mariner/Tc1=DNA/TcMar, hAT=DNA/hAT, MuDR=DNA/MULE-MuDR, EnSpm/CACTA=DNA/CMC-EnSpm, EnSpm=DNA/CMC-EnSpm,
      Transib=DNA/CMC-Transib, Harbinger=DNA/PIF-Harbinger, piggyBac=DNA/PiggyBac, P=DNA/P, Merlin=DNA/Merlin,
      Polinton=DNA/Maverick, Kolobok=DNA/Kolobok, Helitron=RC/Helitron, SAT=Satellite, MSAT=Satellite,
      Simple Repeat=Simple_repeat, Multicopy gene=Gene, Transposable Element=Unknown, Interspersed Repeat=Unknown
      """
          .transform(
              text ->
                  Stream.of(text.strip().split(",\\s+"))
                      .map(pair -> pair.split("="))
                      .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));

  private RepbaseClasses() {}

  /**
   * From what follows the name. A class that RepeatMasker spells no other way stays, as one word.
   */
  static String of(String description) {
    String[] cells = description.split("\t");
    String kind = cells.length < 2 || !cells[0].isEmpty() ? "" : cells[1].strip();
    return kind.isEmpty()
        ? "Unknown"
        : SPELLINGS.getOrDefault(kind, kind.replaceAll("[\\s\\p{Cntrl}]+", "_"));
  }
}
