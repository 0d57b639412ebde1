package bio.burrow.index.store;

import bio.burrow.index.reference.ContigNames;
import bio.burrow.index.reference.Digests;
import bio.burrow.index.reference.GenomeSize;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.ReferenceLoader;
import bio.burrow.io.FileException;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Opens the index that a user means by a FASTA, an index prefix, an index file or a bwa prefix. It
 * builds a missing one beside the FASTA, or in a cache folder if it cannot write there. Of several
 * processes that start together, one builds and the others wait.
 */
public final class IndexFinder {
  /** What an index file's name ends in. */
  public static final String SUFFIX = ".burrow";

  /** What the index for bisulfite reads adds to the name of the plain one. */
  public static final String CONVERTED_SUFFIX = ".bisulfite";

  /** A process holds a file lock as a whole, so its own threads take turns here. */
  private static final Object BUILDING = new Object();

  private final Path cacheFolder;
  private final int threads;
  private final Observer observer;

  public IndexFinder(Path cacheFolder, int threads, Observer observer) {
    this.cacheFolder = cacheFolder;
    this.threads = threads;
    this.observer = observer;
  }

  /** One that uses the user's cache folder, by the XDG convention. */
  public static IndexFinder forUser(int threads, Observer observer) {
    return new IndexFinder(userCacheFolder(), threads, observer);
  }

  private static Path userCacheFolder() {
    String cache = System.getenv("XDG_CACHE_HOME");
    if (cache != null && cache.startsWith("/")) {
      return Path.of(cache, "burrow");
    }
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return Path.of(home, ".cache", "burrow");
  }

  /** What a name stands for: itself, or the .pac of a bwa prefix where there is nothing else. */
  private static Path sourceOf(Path given) throws IOException {
    Path named = IndexNames.outOfFolder(given);
    return Files.exists(Path.of(named + SUFFIX)) ? named : BwaFiles.orItself(named);
  }

  public GenomeIndex open(Path named) throws IOException {
    Path reference = sourceOf(named);
    Optional<GenomeIndex> found = find(reference);
    return found.isPresent() ? found.get() : build(reference);
  }

  /**
   * The index for bisulfite reads that belongs to a plain one. It is built if it is missing, or of
   * another genome.
   */
  public GenomeIndex openConverted(GenomeIndex plain) throws IOException {
    Path beside = Path.of(plain.file() + CONVERTED_SUFFIX);
    Path cached = Path.of(cachedIndexOf(plain.file()) + CONVERTED_SUFFIX);
    Test fits = index -> index.parameters().source().equals(plain.parameters().source());
    for (Path file : List.of(beside, cached)) {
      Optional<GenomeIndex> found = openIf(file, fits);
      if (found.isPresent()) {
        return found.get();
      }
    }
    Path target = writableOf(beside, cached, plain.file());
    return buildOnce(
        target,
        fits,
        () -> {
          observer.note("no bisulfite index of " + plain.file() + " yet; building " + target);
          builder(plain.parameters().layout()).buildConverted(plain, target);
        });
  }

  /** The same, but a missing index is an error. */
  public GenomeIndex openExisting(Path reference) throws IOException {
    return openIfAny(reference)
        .orElseThrow(
            () -> new FileException(reference, "has no index; build one with burrow index"));
  }

  /** The same, but nothing where there is no index. */
  public Optional<GenomeIndex> openIfAny(Path reference) throws IOException {
    return find(sourceOf(reference));
  }

  /** Some work with a reference. */
  public interface ReferenceJob {
    void run(Reference reference) throws IOException;
  }

  /** Runs a job that needs no index: on a FASTA as it is, or else on the reference in an index. */
  public void withReference(
      Path named, MemoryLimit memory, GenomeSize.Check check, ReferenceJob job) throws IOException {
    Path reference = sourceOf(named);
    if (isIndexFile(reference)
        || ((!Files.exists(reference) || Files.isDirectory(reference))
            && Files.exists(Path.of(reference + SUFFIX)))) {
      try (GenomeIndex index = openExisting(reference)) {
        check.accept(index.reference().size());
        index.checkReference();
        index.guard(() -> job.run(index.reference()));
      }
    } else {
      try (ByteSource source =
              BwaFiles.isPac(reference) ? BwaFiles.open(reference) : ByteSource.open(reference);
          Arena arena = Arena.ofShared()) {
        job.run(
            ReferenceLoader.load(
                source,
                arena,
                observer,
                new ReferenceLoader.Demands(ContigNames.KEPT, memory.forData(), check)));
      }
    }
  }

  private Optional<GenomeIndex> find(Path reference) throws IOException {
    if (isIndexFile(reference)) {
      if (reference.toString().endsWith(SUFFIX + CONVERTED_SUFFIX)) {
        throw new FileException(
            reference, "is a converted index; name the genome, and give --bisulfite");
      }
      return Optional.of(GenomeIndex.open(reference));
    }
    Path beside = Path.of(reference + SUFFIX);
    if (Files.exists(beside)) {
      return Optional.of(openUnlessStale(beside, reference));
    }
    ByteSource.sizeOf(reference);
    return Files.isRegularFile(reference)
        ? openIf(cachedIndexOf(reference), isCurrentFor(reference))
        : Optional.empty();
  }

  private GenomeIndex build(Path reference) throws IOException {
    if (!Files.isRegularFile(reference)) {
      throw new FileException(
          reference, "is not a regular file; index it first with burrow index -p PREFIX");
    }
    Path target = writableOf(Path.of(reference + SUFFIX), cachedIndexOf(reference), reference);
    return buildOnce(
        target,
        isCurrentFor(reference),
        () -> {
          observer.note("no index of " + reference + " yet; building " + target);
          builder(Layout.CACHE_LINE).build(reference, target);
        });
  }

  private IndexBuilder builder(Layout layout) {
    return new IndexBuilder(layout, threads, MemoryLimit.ofMachine(), observer);
  }

  private Path writableOf(Path beside, Path cached, Path source) throws FileException {
    if (BuildLock.canBuild(beside)) {
      return beside;
    }
    try {
      Files.createDirectories(cacheFolder);
    } catch (IOException e) {
      throw FileException.of(cacheFolder, "cannot keep an index here, nor beside " + source, e);
    }
    return cached;
  }

  private static boolean isIndexFile(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return file.toString().endsWith(SUFFIX) || Header.startsWithMagic(in.readNBytes(Long.BYTES));
    }
  }

  private GenomeIndex openUnlessStale(Path file, Path fasta) throws IOException {
    if (!Files.isRegularFile(fasta)) {
      return GenomeIndex.open(file);
    }
    return openIf(file, isCurrentFor(fasta))
        .orElseThrow(
            () ->
                new FileException(
                    file,
                    "the index is stale: "
                        + fasta
                        + " has changed since; build it again with burrow index"));
  }

  /** Whether an index is the one that is wanted. */
  private interface Test {
    boolean passes(GenomeIndex index) throws IOException;
  }

  private Test isCurrentFor(Path fasta) {
    return index -> index.isCurrentFor(fasta, HashMemo.in(cacheFolder));
  }

  private static Optional<GenomeIndex> openIf(Path file, Test test) throws IOException {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    GenomeIndex index = GenomeIndex.open(file);
    boolean current = false;
    try {
      current = test.passes(index);
    } finally {
      if (!current) {
        index.close();
      }
    }
    return current ? Optional.of(index) : Optional.empty();
  }

  private Path cachedIndexOf(Path fasta) throws IOException {

    return cacheFolder.resolve(fasta.getFileName() + "." + Digests.tagOf(fasta) + SUFFIX);
  }

  private GenomeIndex buildOnce(Path target, Test test, GenomeIndex.Job build) throws IOException {
    synchronized (BUILDING) {
      try (BuildLock lock = new BuildLock(target)) {
        lock.awaitTurn(observer);
        Optional<GenomeIndex> builtMeanwhile = openIf(target, test);
        if (builtMeanwhile.isPresent()) {
          return builtMeanwhile.get();
        }
        build.run();
        return GenomeIndex.open(target);
      }
    }
  }
}
