package bio.burrow.cli.search;

import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Threads;
import bio.burrow.cli.common.TypedCommand;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.index.store.IndexNames;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.InputSet;
import bio.burrow.io.output.OutputSet;
import bio.burrow.run.options.Checks;
import bio.burrow.run.summary.Release;
import bio.burrow.sam.SamHeaders;
import bio.burrow.search.BedLines;
import bio.burrow.search.HitFormat;
import bio.burrow.search.IndexedSearch;
import bio.burrow.search.SamHits;
import bio.burrow.search.Scan;
import bio.burrow.search.pattern.PatternReader;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;
import htsjdk.samtools.SAMFileHeader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code burrow search}. */
@Command(
    name = "search",
    description = "Finds every hit of some patterns, with wildcards, mismatches or edits.",
    sortOptions = false,
    footer = {
      "%nExample:",
      "  burrow search ref.fa GAGTCCGAGCAGAAGAAGAANGG --mismatches 3 --exact-mask last:3"
    })
public final class SearchCommand implements Callable<Integer> {
  private static final int MOST_WARNINGS = 10;

  /** The values of --format. */
  enum Format {
    BED,
    SAM
  }

  private final OutputStream standardOutput;
  private final Console console;
  private long patternsCut;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      index = "0",
      paramLabel = "REF",
      description = "A FASTA file, an index prefix or an index file. With --scan, FASTA or FASTQ.")
  private Path reference = Path.of("");

  @Parameters(index = "1..*", paramLabel = "PATTERN", description = "IUPAC letters, and ? for N.")
  private List<String> patterns = new ArrayList<>();

  @Option(
      names = {"-f", "--file"},
      paramLabel = "FILE",
      description = "Patterns as FASTA, FASTQ or one a line.")
  private @Nullable Path file;

  @Mixin private ToleranceFlags options = new ToleranceFlags();

  @Option(names = "--scan", description = "Reads REF as a stream, with no index.")
  private boolean scan;

  @Option(names = "--count", description = "Writes each pattern's number of hits, and no hits.")
  private boolean count;

  @Option(
      names = "--by-distance",
      description = "The same with a column for each distance from 0 to K.")
  private boolean byDistance;

  @Option(
      names = "--mark-mismatches",
      description = "Puts the matched bases that differ from the pattern in lower case.")
  private boolean marks;

  @Option(names = "--format", paramLabel = "bed|sam", description = "Default: bed.")
  private Format format = Format.BED;

  @Option(
      names = "--max-hits",
      paramLabel = "N",
      description = "Lists only the first N hits of a pattern, and warns if it has more.")
  private long mostHits = Long.MAX_VALUE;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A file, which appears only once it is whole. Default: standard output.")
  private Path output = Path.of("-");

  @Mixin private Threads threads = new Threads();

  public SearchCommand(OutputStream standardOutput, Console console) {
    this.standardOutput = standardOutput;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Tolerance tolerance = options.tolerance();
    count |= byDistance;
    checkOptions();
    List<SearchPattern> given = givenPatterns(tolerance);
    List<Path> read = new ArrayList<>(IndexNames.filesOf(reference));
    if (file != null) {
      read.add(file);
    }
    try (OutputSet files = new OutputSet(standardOutput, read);
        InputSet inputs = new InputSet(read)) {
      OutputStream out = files.text(output);
      if (scan) {
        scan(given, tolerance, inputs, out);
      } else {
        try (GenomeIndex index =
            IndexFinder.forUser(threads.orAllCores(), console).open(reference)) {
          files.protect(index.file());
          index.load(console);
          index.guard(() -> search(index, given, tolerance, inputs, out));
        }
      }
      files.commit();
    }
    if (patternsCut > MOST_WARNINGS) {
      console.warn("--max-hits cut the lists of " + patternsCut + " patterns in all");
    }
    return 0;
  }

  private void search(
      GenomeIndex index,
      List<SearchPattern> given,
      Tolerance tolerance,
      InputSet inputs,
      OutputStream out)
      throws IOException {
    HitFormat lines = count ? HitFormat.counts(columns(tolerance)) : HitFormat.bed(marks);
    if (format == Format.SAM) {
      SAMFileHeader header = SamHeaders.of(index, AltContigs.NONE);
      SamHeaders.addProgram(header, Release.number(), null, TypedCommand.of(spec));
      out.write(SamHeaders.encode(header));
      lines = new SamHits(header);
    }
    IndexedSearch.Listing listing = new IndexedSearch.Listing(lines, mostHits, this::warnOfCut);
    try (IndexedSearch search =
        new IndexedSearch(index, tolerance, listing, threads.orAllCores(), out)) {
      for (SearchPattern pattern : given) {
        search.accept(pattern);
      }
      readFile(tolerance, inputs, search);
      search.finish();
    }
  }

  private void scan(List<SearchPattern> all, Tolerance tolerance, InputSet inputs, OutputStream out)
      throws IOException {
    readFile(tolerance, inputs, all::add);
    int columns = columns(tolerance);
    long[][] counts = new long[all.size()][columns];
    List<BedLines> lines = all.stream().map(pattern -> new BedLines(pattern, marks)).toList();
    try (ByteSource source = inputs.open(reference)) {
      Scan.Sink sink =
          (pattern, hit) -> {
            if (++counts[pattern][Math.min(hit.distance(), columns - 1)] <= mostHits && !count) {
              lines.get(pattern).write(hit, out);
            }
          };
      new Scan(all, tolerance).run(source, threads.orAllCores(), console, sink);
    }
    for (int i = 0; i < counts.length; i++) {
      if (count) {
        out.write(HitFormat.countLine(all.get(i), counts[i]));
      } else if (counts[i][0] > mostHits) {
        warnOfCut(all.get(i));
      }
    }
  }

  private int columns(Tolerance tolerance) {
    return byDistance ? tolerance.errors() + 1 : 1;
  }

  private List<SearchPattern> givenPatterns(Tolerance tolerance) throws IOException {
    List<SearchPattern> given = new ArrayList<>();
    for (String letters : patterns) {
      String name = PatternReader.nameFor(letters, given.size() + 1);
      try {
        given.add(SearchPattern.of(name, letters, new byte[0], tolerance));
      } catch (IllegalArgumentException e) {
        String hint = new File(letters).isFile() ? "; a file of patterns follows -f" : "";
        throw new IOException(
            "pattern " + (given.size() + 1) + " (" + name + "): " + e.getMessage() + hint, e);
      }
    }
    return given;
  }

  private void readFile(Tolerance tolerance, InputSet inputs, PatternReader.Sink sink)
      throws IOException {
    if (file != null) {
      try (ByteSource source = inputs.open(file)) {
        PatternReader.Sink reported =
            pattern -> {
              console.progress("searching", source.rawBytesRead(), source.size());
              sink.accept(pattern);
            };
        new PatternReader(source, tolerance, reported).readAll();
      }
    }
  }

  private void warnOfCut(SearchPattern pattern) {
    if (++patternsCut <= MOST_WARNINGS) {
      console.warn(
          pattern.name() + " has more hits than the " + mostHits + " that --max-hits lists");
    }
  }

  private void checkOptions() {
    Checks.refuseIf(
        patterns.isEmpty() && file == null, "give a pattern, or a file of them with -f");
    Checks.refuseIf(mostHits < 1, "--max-hits must be 1 or more");
    Checks.refuseIf(format == Format.SAM && count, "--count writes no SAM");
    Checks.refuseIf(
        format == Format.SAM && scan,
        "--format sam needs an index, since SAM names all contigs first; leave out --scan");
    Checks.refuseIf(
        marks && (count || format == Format.SAM), "--mark-mismatches is for the hits in BED");
    Checks.refuseIf(reference.equals(file), "REF and the file of patterns cannot be the same");
  }
}
