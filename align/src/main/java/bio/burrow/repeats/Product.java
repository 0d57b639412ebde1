package bio.burrow.repeats;

/** The files of an annotation. */
public enum Product {
  MAXIMAL("maximal.tsv"),
  SUPERMAXIMAL("supermaximal.tsv"),
  COVERAGE("repeats.bed"),
  TANDEM("tandem.bed"),
  GFF3("repeats.gff3"),
  MASKED("masked.fa"),
  MAPPABILITY("mappability.bedgraph"),
  SUMMARY("summary.json"),
  REPORT("report.html");

  private final String fileName;

  Product(String fileName) {
    this.fileName = fileName;
  }

  public String fileName() {
    return fileName;
  }

  /** Whether it is made from the {@link RepeatSummary}, which takes every finder. */
  public boolean isOverview() {
    return this == SUMMARY || this == REPORT;
  }
}
