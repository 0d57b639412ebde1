package bio.burrow.genes;

import bio.burrow.align.junction.Intron;
import bio.burrow.index.bits.Intervals;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.TextLines;
import it.unimi.dsi.fastutil.longs.Long2ByteMap;
import it.unimi.dsi.fastutil.longs.Long2ByteOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the rows of a GTF or GFF3 file into transcripts and genes. The rows may come in any
 * order. A transcript with no exons, as bacteria have them, is made of its CDS.
 */
final class AnnotationReader {
  private static final int LONGEST_LINE = 1 << 20;

  /** No real tree of parents is deeper, so a longer chain is a loop. */
  private static final int DEEPEST = 16;

  private record Key(String gene, String transcript, String contig, int strand) {}

  private record Locus(int gene, String contig, int strand) {}

  /** What GFF3 says of a feature that others are part of. */
  private record Parent(String parent, String geneId, boolean isRibosomal) {}

  private static final class Transcript {
    final LongArrayList exons = new LongArrayList();
    final LongArrayList coding = new LongArrayList();
    boolean isRibosomal;
  }

  private final String file;
  private final Map<String, Contig> contigs = new LinkedHashMap<>();
  private final Map<Key, Transcript> transcripts = new LinkedHashMap<>();
  private final Map<String, Parent> parents = new HashMap<>();
  private final Set<String> unknownContigs = new LinkedHashSet<>();

  AnnotationReader(String file, Reference reference) {
    this.file = file;
    reference.contigs().forEach(contig -> contigs.put(contig.name(), contig));
  }

  Annotation read(ByteSource source, Observer observer) throws IOException {
    for (TextLines lines = new TextLines(source, LONGEST_LINE);
        lines.advance() && !lines.startsWith('>'); ) {
      String line = lines.startsWith('#') ? "" : lines.text();
      try {
        if (isWanted(line)) {
          add(FeatureRow.parse(line));
        }
      } catch (IllegalArgumentException e) {
        throw new FileException(file, "line " + lines.number() + ": " + e.getMessage());
      }
    }
    if (transcripts.keySet().stream().noneMatch(key -> contigs.containsKey(key.contig))) {
      throw new FileException(
          file,
          unknownContigs.isEmpty()
              ? "it has no exon and no CDS"
              : "it names contigs such as '"
                  + unknownContigs.iterator().next()
                  + "', and the reference such as '"
                  + contigs.keySet().iterator().next()
                  + "'");
    }
    if (!unknownContigs.isEmpty()) {
      observer.warn(
          file
              + ": the reference lacks "
              + unknownContigs.size()
              + " of its contigs, such as '"
              + unknownContigs.iterator().next()
              + "', so their genes get no reads");
    }
    return build();
  }

  /** Half of the rows of a large file say nothing that is needed, and are not parsed. */
  private static boolean isWanted(String line) {
    int type = line.indexOf('\t', line.indexOf('\t') + 1) + 1;
    return !line.isEmpty()
        && !line.startsWith("track ")
        && !line.startsWith("browser ")
        && Stream.of(
                "five_prime",
                "three_prime",
                "UTR\t",
                "start_codon",
                "stop_codon",
                "biological_region",
                "match\t",
                "cDNA_match")
            .noneMatch(kind -> line.startsWith(kind, type));
  }

  private void add(FeatureRow row) {
    boolean isExon = row.type().equals("exon");
    if (!isExon && !row.type().equals("CDS")) {
      if (!row.isGtf()) {
        parents.put(
            row.get("ID"), new Parent(row.get("Parent"), row.get("gene_id"), row.isRibosomal()));
      }
      return;
    }
    Contig contig = contigOf(row);
    for (Key key : keysOf(row)) {
      Transcript transcript = transcripts.computeIfAbsent(key, absent -> new Transcript());
      transcript.isRibosomal |= transcript.exons.isEmpty() && row.isRibosomal();
      if (contig != null && (isExon || transcript.exons.isEmpty())) {
        (isExon ? transcript.exons : transcript.coding)
            .addAll(
                LongList.of(
                    contig.start() + row.start() - 1,
                    contig.start() + Math.min(contig.length(), row.end())));
      }
    }
  }

  private @Nullable Contig contigOf(FeatureRow row) {
    Contig contig = contigs.get(row.contig());
    if (contig == null) {
      unknownContigs.add(row.contig());
    } else if (row.start() < 1 || row.start() > Math.min(row.end(), contig.length())) {
      // An end may lie beyond, in a gene across the origin of a circle.
      throw new IllegalArgumentException(
          row.start()
              + " to "
              + row.end()
              + " is no range of bases in '"
              + contig.name()
              + "', which has "
              + contig.length()
              + "; the file may be of another genome build");
    }
    return contig;
  }

  private static List<Key> keysOf(FeatureRow row) {
    String own = row.get(row.isGtf() ? "gene_id" : row.get("Parent").isEmpty() ? "ID" : "Parent");
    if (own.isEmpty()) {
      throw new IllegalArgumentException(
          "this " + row.type() + " has no " + (row.isGtf() ? "gene_id" : "Parent"));
    }
    return row.isGtf()
        ? List.of(new Key(own, row.get("transcript_id"), row.contig(), row.strand()))
        : row.attributes().getOrDefault("Parent", List.of(own)).stream()
            .map(parent -> new Key("", parent, row.contig(), row.strand()))
            .toList();
  }

  private Annotation build() throws FileException {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    Map<Locus, List<Transcript>> byLocus = new LinkedHashMap<>();
    for (Map.Entry<Key, Transcript> entry : transcripts.entrySet()) {
      Key key = entry.getKey();
      int number =
          numbers.computeIfAbsent(
              key.gene.isEmpty() ? geneOf(key.transcript, entry.getValue()) : key.gene,
              id -> numbers.size());
      if (contigs.containsKey(key.contig)) {
        byLocus
            .computeIfAbsent(new Locus(number, key.contig, key.strand), locus -> new ArrayList<>())
            .add(entry.getValue());
      }
    }
    Long2ByteMap introns = new Long2ByteOpenHashMap();
    List<Gene> genes = new ArrayList<>();
    byLocus.forEach((locus, own) -> genes.add(geneOf(locus, own, introns)));
    return new Annotation(List.copyOf(numbers.keySet()), genes, introns);
  }

  /** The ID at the root of a transcript's parents, or its gene_id. */
  private String geneOf(String id, Transcript transcript) throws FileException {
    String current = id;
    for (int depth = 0; depth < DEEPEST; depth++) {
      Parent feature = parents.getOrDefault(current, new Parent("", "", false));
      transcript.isRibosomal |= feature.isRibosomal;
      if (feature.parent.isEmpty()) {
        return feature.geneId.isEmpty() ? current : feature.geneId;
      }
      current = feature.parent;
    }
    throw new FileException(file, "the parents of '" + id + "' make a loop");
  }

  private static Gene geneOf(Locus locus, List<Transcript> transcripts, Long2ByteMap introns) {
    boolean hasExons = transcripts.stream().anyMatch(transcript -> !transcript.exons.isEmpty());
    LongArrayList all = new LongArrayList();
    long[] longest = {};
    for (Transcript transcript : transcripts) {
      long[] exons = Intervals.union(hasExons ? transcript.exons : transcript.coding);
      all.addElements(all.size(), exons);
      longest = Intervals.bases(exons) > Intervals.bases(longest) ? exons : longest;
      for (int i = 2; i < exons.length; i += 2) {
        if (exons[i] - exons[i - 1] >= Intron.SHORTEST_ANNOTATED
            && exons[i] - exons[i - 1] <= Intron.LONGEST) {
          introns.put(Intron.of(exons[i - 1], exons[i]), (byte) locus.strand);
        }
      }
    }
    return new Gene(
        locus.gene,
        locus.strand,
        transcripts.stream().anyMatch(transcript -> transcript.isRibosomal),
        Intervals.union(all),
        longest);
  }
}
