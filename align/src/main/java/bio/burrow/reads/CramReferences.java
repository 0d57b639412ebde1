package bio.burrow.reads;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.ContigNames;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.ReferenceLoader;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The bases that a CRAM of reads was written against. A contig is known by its M5, and sought in
 * the genome that is being aligned to, then in the user's FASTA, or else in the file that its UR
 * names. Nothing is fetched from the network.
 */
public final class CramReferences implements CRAMReferenceSource {
  private record Place(Reference reference, Contig contig) {}

  private final Reference genome;
  private final @Nullable Path given;
  private final Map<String, Place> byMd5 = new HashMap<>();
  private final Set<Path> loaded = new HashSet<>();

  /** htsjdk asks for a whole contig at each record of an unsorted file. */
  private final Map<String, SoftReference<byte[]>> unpacked = new HashMap<>();

  /** The FASTA may be null. */
  public CramReferences(Reference genome, @Nullable Path given) {
    this.genome = genome;
    this.given = given;
  }

  @Override
  public byte[] getReferenceBases(SAMSequenceRecord contig, boolean tryNameVariants) {
    SoftReference<byte[]> kept = unpacked.get(contig.getMd5());
    byte[] letters = kept == null ? null : kept.get();
    if (letters == null) {
      letters = getReferenceBasesByRegion(contig, 0, contig.getSequenceLength());
      unpacked.put(contig.getMd5(), new SoftReference<>(letters));
    }
    return letters;
  }

  @Override
  public byte[] getReferenceBasesByRegion(SAMSequenceRecord contig, int start, int length) {
    try {
      Place place = find(contig);
      return place.reference.spelt(place.contig, start, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Place find(SAMSequenceRecord contig) throws IOException {
    String md5 = Objects.requireNonNullElse(contig.getMd5(), "").toLowerCase(Locale.ROOT);
    if (byMd5.isEmpty()) {
      add(genome);
    }
    if (!byMd5.containsKey(md5)) {
      Path fasta =
          given != null
              ? given
              : Path.of(
                  Objects.requireNonNullElse(contig.getAttribute("UR"), "")
                      .replaceFirst("^file:(//)?", ""));
      if ((given != null || Files.isRegularFile(fasta)) && loaded.add(fasta)) {
        try (ByteSource source = ByteSource.open(fasta)) {
          add(
              ReferenceLoader.load(
                  source,
                  Arena.ofAuto(),
                  Observer.SILENT,
                  new ReferenceLoader.Demands(ContigNames.KEPT, Long.MAX_VALUE, size -> {})));
        }
      }
    }
    Place place = byMd5.get(md5);
    if (place == null) {
      throw new IOException(
          "no genome at hand has its contig "
              + contig.getSequenceName()
              + " with that M5; name the FASTA that it was written against with --cram-reference");
    }
    return place;
  }

  private void add(Reference reference) {
    reference.contigs().forEach(contig -> byMd5.put(contig.md5(), new Place(reference, contig)));
  }
}
