package bio.burrow.cli.repeats;

import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Memory;
import bio.burrow.cli.common.Threads;
import bio.burrow.index.reference.GenomeSize;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.index.store.IndexNames;
import bio.burrow.io.MemoryLimit;
import bio.burrow.repeats.KnownSequences;
import bio.burrow.repeats.Product;
import bio.burrow.repeats.RepeatAnnotation;
import bio.burrow.repeats.RepeatSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code burrow repeats}. */
@Command(
    name = "repeats",
    description =
        "Annotates a genome's repeat families, exact repeats, tandem arrays and mappability, with a report.",
    sortOptions = false,
    footer = {"%nExample:", "  burrow repeats ref.fa -o repeats     and open repeats/report.html"})
public final class RepeatsCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "REF",
      description = "A FASTA file, an index prefix or an index file. No index is built.")
  private Path reference = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the files, which appear only once all are whole.")
  private Path folder = Path.of("");

  @Mixin private RepeatFlags options = new RepeatFlags();

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "NAME",
      converter = ProductName.class,
      description =
          "Some of: maximal, supermaximal, coverage, tandem, gff3, masked, mappability, consensuses, families, copies, out, fullmask, classes, ltr, duplications, summary, report; or the names of the files.")
  private List<Product> only = new ArrayList<>();

  @Option(names = "--gzip", description = "Compresses all files but the summary and the report.")
  private boolean gzip;

  @Mixin private Memory memory = new Memory();

  @Mixin private Threads threads = new Threads();

  public RepeatsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    long start = System.nanoTime();
    RepeatSettings settings = options.settings();
    Set<Product> wanted = only.isEmpty() ? EnumSet.allOf(Product.class) : EnumSet.copyOf(only);
    MemoryLimit limit = memory.limit();
    KnownSequences known = options.readKnown(console);
    GenomeSize.Check fits =
        size ->
            limit.require(
                RepeatAnnotation.leastBytes(size, settings, known, wanted, threads.orAllCores()),
                reference,
                "annotating it");
    try (OutputFolder out =
        new OutputFolder(
            folder,
            Stream.concat(IndexNames.filesOf(reference).stream(), options.files()).toList())) {
      Map<Product, OutputStream> outputs = new EnumMap<>(Product.class);
      for (Product product : wanted) {

        outputs.put(product, out.create(nameOf(product)));
      }
      IndexFinder.forUser(1, console)
          .withReference(
              reference, limit, fits, genome -> annotate(genome, settings, known, outputs, limit));
      out.commit();
    }
    warnOfOlderFiles(wanted);
    console.note(
        "wrote "
            + wanted.size()
            + (wanted.size() == 1 ? " file" : " files")
            + " to "
            + folder
            + " in "
            + Console.duration((System.nanoTime() - start) / 1e9));
    return 0;
  }

  private void annotate(
      Reference genome,
      RepeatSettings settings,
      KnownSequences known,
      Map<Product, OutputStream> outputs,
      MemoryLimit limit)
      throws IOException {
    Optional<RepeatAnnotation.Overview> summary =
        new RepeatAnnotation(genome, settings, known, outputs, console)
            .run(folder, threads.orAllCores(), limit);
    if (summary.isPresent()) {
      RepeatReport report =
          new RepeatReport(String.valueOf(reference.getFileName()), settings, summary.get());
      report.writeSummary(outputs.getOrDefault(Product.SUMMARY, OutputStream.nullOutputStream()));
      report.writePage(outputs.getOrDefault(Product.REPORT, OutputStream.nullOutputStream()));
      console.note(report.headline());
      report.doubling().ifPresent(console::warn);
    }
  }

  private String nameOf(Product product) {
    return product.fileName() + (gzip && !product.isOverview() ? ".gz" : "");
  }

  /** They may come from another genome or other options, but they are not ours to delete. */
  private void warnOfOlderFiles(Set<Product> wanted) {
    List<String> written = wanted.stream().map(this::nameOf).toList();
    String older =
        Arrays.stream(Product.values())
            .flatMap(product -> Stream.of(product.fileName(), product.fileName() + ".gz"))
            .filter(name -> !written.contains(name) && Files.exists(folder.resolve(name)))
            .collect(Collectors.joining(", "));
    if (!older.isEmpty()) {
      console.warn(folder + " also holds files of an earlier run: " + older);
    }
  }

  /** Takes a product's name, or that of its file. */
  static final class ProductName implements ITypeConverter<Product> {
    @Override
    public Product convert(String text) {
      return Arrays.stream(Product.values())
          .filter(
              product -> product.name().equalsIgnoreCase(text) || product.fileName().equals(text))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "'"
                          + text
                          + "' is none of "
                          + Arrays.toString(Product.values()).toLowerCase(Locale.ROOT)));
    }
  }
}
