package bio.burrow.index.store;

import bio.burrow.index.fm.UniqueLengths;
import bio.burrow.index.reference.ContigNames;
import bio.burrow.index.reference.Digests;
import bio.burrow.index.reference.GenomeSize;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Projection;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.ReferenceLoader;
import bio.burrow.index.suffix.SortMemory;
import bio.burrow.index.suffix.SortSettings;
import bio.burrow.index.suffix.Text;
import bio.burrow.io.FileException;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.output.PendingFile;
import bio.burrow.io.threads.OrderedPool;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Optional;

/**
 * Builds an index file from a FASTA. The file appears under its name only once it is whole, and its
 * bytes depend on nothing but the FASTA and the layout.
 */
public final class IndexBuilder {
  private final Layout layout;
  private final ContigNames names;
  private final int threads;
  private final MemoryLimit memory;
  private final Observer observer;

  public IndexBuilder(Layout layout, int threads, MemoryLimit memory, Observer observer) {
    this(layout, ContigNames.REFUSED, threads, memory, observer);
  }

  public IndexBuilder(
      Layout layout, ContigNames names, int threads, MemoryLimit memory, Observer observer) {
    this.names = names;
    this.layout = layout;
    this.threads = threads;
    this.memory = memory;
    this.observer = observer;
  }

  public void build(Path fasta, Path target) throws IOException {
    Optional<FileTime> changed = lastChange(fasta);
    MessageDigest digest = Digests.sha256();
    boolean fromBwa = BwaFiles.isPac(fasta);
    build(
        new Source() {
          @Override
          public ByteSource open() throws IOException {
            return fromBwa
                ? BwaFiles.open(fasta)
                : ByteSource.open(fasta, raw -> new DigestInputStream(raw, digest));
          }

          @Override
          public Fingerprint fingerprint(ByteSource read) throws IOException {
            return fromBwa
                ? Fingerprint.of(BwaFiles.all(fasta))
                : Fingerprint.of(read.rawBytesRead(), digest);
          }

          @Override
          public void checkUnchanged() throws IOException {
            if (!changed.equals(lastChange(fasta))) {
              throw new FileException(fasta, "changed while it was being indexed; index it again");
            }
          }
        },
        target);
  }

  /**
   * Builds the index of a genome's {@link Projection} for bisulfite reads. It bears the fingerprint
   * of the plain one.
   */
  public void buildConverted(GenomeIndex plain, Path target) throws IOException {
    plain.checkReference();
    build(
        new Source() {
          @Override
          public ByteSource open() {
            return new ByteSource(
                plain.file().toString(), 0, () -> Projection.convertedFasta(plain.reference()));
          }

          @Override
          public Fingerprint fingerprint(ByteSource read) {
            return plain.parameters().source();
          }
        },
        target);
  }

  /** Where the FASTA comes from. */
  private interface Source {
    ByteSource open() throws IOException;

    /** It is asked for once all is read. */
    Fingerprint fingerprint(ByteSource read) throws IOException;

    default void checkUnchanged() throws IOException {}
  }

  private void build(Source fasta, Path target) throws IOException {
    try (PendingFile file = new PendingFile(target);
        Arena arena = Arena.ofShared()) {
      SectionWriter sections = new SectionWriter(file.channel());
      readReference(fasta, file, sections, arena).encode();
      fasta.checkUnchanged();
      sections.finish();
      file.commit();
    } catch (UncheckedIOException e) {
      throw FileException.of(target, "cannot write", OrderedPool.rethrow(e));
    } catch (IOException e) {
      throw FileException.of(target, "cannot write", e);
    }
  }

  /** What is left to do once the reference is stored, and its memory free again. */
  private interface Sorting {
    void encode() throws IOException;
  }

  private Sorting readReference(Source fasta, PendingFile file, SectionWriter sections, Arena arena)
      throws IOException {
    try (ByteSource source = fasta.open();
        Arena untilCopied = Arena.ofShared()) {
      Reference reference =
          ReferenceLoader.load(
              source,
              untilCopied,
              observer,
              new ReferenceLoader.Demands(
                  names,
                  memory.forData(),
                  size -> memory.require(leastBytes(size), source.name(), "indexing it")));
      Text text = Text.bothStrands(reference, arena);
      IndexParameters parameters = IndexParameters.of(layout, text, fasta.fingerprint(source));
      IndexOutputs outputs = new IndexOutputs(reference, text, parameters, sections);
      file.requireSpace(sections.length());
      outputs.writeReference(reference);
      GenomeSize size = reference.size();
      SortSettings settings = sortMemory(size).fit(memory.forData() - bytesBesideSorter(size));
      return () -> outputs.writeFmIndex(settings, observer);
    }
  }

  private long leastBytes(GenomeSize size) {
    return bytesBesideSorter(size)
        + Math.max(2 * size.packedBytes(), sortMemory(size).leastBytes());
  }

  private SortMemory sortMemory(GenomeSize size) {
    return new SortMemory(2 * size.length(), threads, false);
  }

  private static long bytesBesideSorter(GenomeSize size) {
    long words = PackedBases.wordsFor(2 * size.length()) + UniqueLengths.wordsFor(size.length());
    return size.tableBytes() + words * Long.BYTES;
  }

  private static Optional<FileTime> lastChange(Path file) throws IOException {
    return Files.isRegularFile(file)
        ? Optional.of(Files.getLastModifiedTime(file))
        : Optional.empty();
  }
}
