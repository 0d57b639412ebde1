package bio.burrow.repeats.classes;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.FastaParser;
import bio.burrow.io.input.Letters;
import bio.burrow.repeats.similarity.Kmers;
import bio.burrow.repeats.similarity.Site;
import bio.burrow.repeats.similarity.Tract;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The user's coding sequences, and where the genome has them exactly. One k-mer in 16 of them is
 * kept, so an exon of 40 bases is found.
 */
public final class KnownGenes {
  public static final KnownGenes NONE = new KnownGenes(new ByteArrayList());

  private static final int KMER = 24;
  private static final int STEP = 16;
  private static final int SHORTEST = KMER + STEP;
  private static final int MOST_BASES = 1_000_000_000;
  private static final int BYTES_PER_BASE = 3;

  /** A piece of a gene with more loci than this is a transposon that the gene took in. */
  private static final int MOST_LOCI = 100;

  /** A range of the genome. */
  public record Exon(long start, long end) {}

  private final Tract genes;
  private final Long2IntOpenHashMap offsets = new Long2IntOpenHashMap();

  private KnownGenes(ByteArrayList codes) {
    genes = Tract.of(codes.toByteArray());
    offsets.defaultReturnValue(-1);
    for (int at = 0; at + KMER <= genes.length(); at += STEP) {
      offsets.putIfAbsent(Kmers.hash(genes.window(at), KMER), at);
    }
  }

  public static KnownGenes read(ByteSource source, Observer observer) throws IOException {
    ByteArrayList codes = new ByteArrayList();
    FastaParser parser = new FastaParser(source, observer);
    parser.parse(
        new FastaParser.Handler() {
          @Override
          public void begin(String name, byte[] description) {
            codes.add((byte) Bases.OTHER);
          }

          @Override
          public void letters(byte[] bytes, int from, int to) throws FileException {
            if (codes.size() + to - from > MOST_BASES) {
              throw parser.fault("the genes are past their limit of " + MOST_BASES + " bases");
            }
            for (int at = from; at < to; at++) {
              codes.add(Bases.code(Letters.normalizeInGenome(bytes[at])));
            }
          }
        });
    if (codes.intStream().allMatch(code -> code == Bases.OTHER)) {
      throw new FileException(source.name(), "it has no bases; give the genes' CDS as FASTA");
    }
    return new KnownGenes(codes);
  }

  public long bytes() {
    return (long) BYTES_PER_BASE * genes.length();
  }

  /** In no order. */
  public List<Exon> exonsIn(Reference reference) {
    Map<Integer, List<Exon>> byOffset = new HashMap<>();
    Stretches stretches = reference.stretches();
    for (int i = 0; i < stretches.count() && !offsets.isEmpty(); i++) {
      for (long at = stretches.start(i); at + KMER <= stretches.end(i); at++) {
        long window = reference.bases().window(at);
        int offset = offsets.get(Kmers.hash(window, KMER));
        if (offset >= 0) {
          boolean reverse = (window ^ genes.window(offset)) >>> Long.SIZE - 2 * KMER != 0;
          Site site = reverse ? new Site(offset + KMER - 1, -1) : new Site(offset, 1);
          Exon exon =
              new Exon(
                  at - matching(reference, at, site, -1),
                  at + 1 + matching(reference, at, site, 1));
          if (exon.end - exon.start >= SHORTEST) {
            byOffset.computeIfAbsent(offset, key -> new ArrayList<>()).add(exon);
            at = Math.max(at, exon.end - KMER);
          }
        }
      }
    }
    return byOffset.values().stream()
        .filter(exons -> exons.size() <= MOST_LOCI)
        .flatMap(List::stream)
        .toList();
  }

  private int matching(Reference reference, long position, Site site, int step) {
    int length = 0;
    for (int next = step;
        site.code(genes, next) != Bases.OTHER
            && position + next < reference.length()
            && site.code(genes, next) == reference.code(position + next);
        next += step) {
      length++;
    }
    return length;
  }
}
