package bio.burrow.run;

import bio.burrow.io.FileException;
import bio.burrow.io.input.InputSet;
import bio.burrow.reads.AlignedBam;
import bio.burrow.run.collect.RunDescription;
import bio.burrow.run.options.InputChunk;
import bio.burrow.sam.HeaderLines;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMSequenceRecord;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The files of a merge, once their headers have shown that they fit the reference and hold each
 * chunk of their reads once. Only pipes stay open, so memory does not grow with the files.
 */
public final class MergeInputs implements Closeable {
  private static final int MOST_NAMED_CHUNKS = 5;

  /**
   * One file.
   *
   * @param chunk null unless it holds one chunk of a run and nothing else
   */
  record Part(Path path, @Nullable Provenance chunk) {}

  private final InputSet inputs;
  private final Map<Path, AlignedBam> pipes = new HashMap<>();
  private final Set<String> headerLines = new HashSet<>();

  /** The chunks of a run lie together. */
  private final Map<String, List<Part>> partsByReads = new LinkedHashMap<>();

  private final Map<String, Map<InputChunk, String>> filesByReads = new LinkedHashMap<>();
  private final Map<String, String> filesByFirstRecord = new HashMap<>();
  private @Nullable RunDescription run;

  public MergeInputs(InputSet inputs) {
    this.inputs = inputs;
  }

  /** Gives a header with the reference's contigs the lines of all the files. */
  public void addAll(List<Path> paths, SAMFileHeader header) throws IOException {
    for (Path path : paths) {
      AlignedBam file = new AlignedBam(inputs.open(path));
      pipes.put(path, file);
      joinHeader(file, header);
      enter(path, file);
      if (Files.isRegularFile(path)) {
        pipes.remove(path);
        file.close();
      }
    }
    for (Map<InputChunk, String> chunks : filesByReads.values()) {
      requireAll(chunks);
    }
  }

  /** What the files say of their runs. Another aligner's says nothing. */
  public RunDescription run() {
    return Objects.requireNonNullElse(run, RunDescription.USUAL);
  }

  /** The files of each input of the aligner. */
  Collection<List<Part>> byInput() {
    return partsByReads.values();
  }

  AlignedBam open(Part part) throws IOException {
    AlignedBam pipe = pipes.remove(part.path);
    return pipe != null ? pipe : new AlignedBam(inputs.open(part.path));
  }

  @Override
  public void close() throws IOException {
    for (AlignedBam pipe : pipes.values()) {
      pipe.close();
    }
  }

  private void joinHeader(AlignedBam file, SAMFileHeader header) throws FileException {
    String name = file.source().name();
    boolean isFirst = partsByReads.isEmpty();
    List<String> before = contigsOf(header);
    HeaderLines.addAll(header, file.headerLines().stream().filter(headerLines::add).toList(), name);
    List<String> own =
        file.headerLines().stream()
            .filter(line -> line.startsWith("@SQ"))
            .map(HeaderLines::contigOf)
            .toList();
    if (!own.equals(contigsOf(header)) || !(isFirst || own.equals(before))) {
      throw new FileException(
          name,
          "its contigs are not those of the reference, in the order that the other files have");
    }
  }

  private static List<String> contigsOf(SAMFileHeader header) {
    return header.getSequenceDictionary().getSequences().stream()
        .map(SAMSequenceRecord::getSequenceName)
        .toList();
  }

  private void enter(Path path, AlignedBam file) throws FileException {
    String name = file.source().name();
    List<Provenance> runs = Provenance.in(file.headerLines());
    for (Provenance own : runs) {
      run = run == null ? own.run() : run.with(own.run());
      if (!own.reads().isEmpty()) {
        enterChunk(own, name);
      }
    }
    String earlier =
        file.fingerprint().isEmpty() ? null : filesByFirstRecord.put(file.fingerprint(), name);
    if (earlier != null) {
      throw new FileException(
          name, "starts with the same record as " + earlier + "; give each file once");
    }
    Provenance chunk = runs.size() == 1 ? runs.getFirst() : null;
    partsByReads
        .computeIfAbsent(chunk == null ? "file " + name : chunk.reads(), key -> new ArrayList<>())
        .add(new Part(path, chunk));
  }

  private void enterChunk(Provenance own, String file) throws FileException {
    Map<InputChunk, String> chunks =
        filesByReads.computeIfAbsent(own.reads(), key -> new LinkedHashMap<>());
    InputChunk first = chunks.keySet().stream().findFirst().orElse(own.share());
    InputChunk clash = first.count() == own.share().count() ? own.share() : first;
    if (chunks.containsKey(clash)) {
      throw new FileException(
          file,
          "holds "
              + describe(own.share())
              + " of the reads of which "
              + chunks.get(clash)
              + " holds "
              + describe(clash)
              + ", so some would count twice");
    }
    chunks.put(own.share(), file);
  }

  private static String describe(InputChunk share) {
    return share.equals(InputChunk.ALL) ? "all" : "chunk " + share;
  }

  private static void requireAll(Map<InputChunk, String> chunks) throws FileException {
    Map.Entry<InputChunk, String> first = chunks.entrySet().iterator().next();
    int count = first.getKey().count();
    String missing =
        IntStream.rangeClosed(1, count)
            .mapToObj(number -> new InputChunk(number, count))
            .filter(share -> !chunks.containsKey(share))
            .limit(MOST_NAMED_CHUNKS)
            .map(InputChunk::toString)
            .collect(Collectors.joining(", "));
    if (!missing.isEmpty()) {
      throw new FileException(
          first.getValue(),
          "is chunk "
              + first.getKey()
              + " of its reads, but no file has "
              + missing
              + (count - chunks.size() > MOST_NAMED_CHUNKS ? " and more" : ""));
    }
  }
}
