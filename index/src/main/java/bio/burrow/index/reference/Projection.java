package bio.burrow.index.reference;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Enumeration;

/**
 * A genome as it is searched, and as it truly is. For bisulfite reads the searched one has every
 * contig with C as T, and then every contig again with G as A (after Pedersen and others 2014). For
 * any other reads the two are one.
 */
public record Projection(Reference searched, Reference truth) {
  private static final int PIECE = 1 << 16;

  public static Projection plain(Reference genome) {
    return new Projection(genome, genome);
  }

  public boolean isConverted() {
    return searched != truth;
  }

  /** The true contig that a searched one stands for. */
  public int trueContig(int contig) {
    return contig % truth.contigs().size();
  }

  /** What was done to a searched contig. */
  public Conversion conversionOf(int contig) {
    if (!isConverted()) {
      return Conversion.NONE;
    }
    return contig < truth.contigs().size() ? Conversion.C_TO_T : Conversion.G_TO_A;
  }

  /** The FASTA of the genome that is searched for bisulfite reads. It is made as it is read. */
  public static InputStream convertedFasta(Reference truth) {
    return new SequenceInputStream(
        new Enumeration<InputStream>() {
          private final int count = truth.contigs().size();
          private int next;
          private long done;

          @Override
          public boolean hasMoreElements() {
            return next < 2 * count;
          }

          @Override
          public InputStream nextElement() {
            Contig contig = truth.contigs().get(next % count);
            Conversion conversion = next < count ? Conversion.C_TO_T : Conversion.G_TO_A;
            String header = done > 0 ? "" : "\n>" + conversion.label() + "_" + contig.name() + "\n";
            byte[] letters = new byte[(int) Math.min(PIECE, contig.length() - done)];
            truth.copyLetters(
                contig.start() + done, contig.start() + done + letters.length, letters);
            done = (done + letters.length) % contig.length();
            next += done == 0 ? 1 : 0;
            return new SequenceInputStream(
                new ByteArrayInputStream(header.getBytes(StandardCharsets.UTF_8)),
                new ByteArrayInputStream(conversion.applyTo(letters)));
          }
        });
  }
}
