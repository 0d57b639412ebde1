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
  CONSENSUSES("families.fa"),
  FAMILIES("families.tsv"),
  COPIES("families.gff3"),
  OUT("families.out"),
  FULLMASK("families.masked.fa"),
  CLASSES("classes.tsv"),
  LTR("ltr.gff3"),
  DUPLICATIONS("duplications.bedpe"),
  SUMMARY("summary.json"),
  REPORT("report.html");

  private final String fileName;

  Product(String fileName) {
    this.fileName = fileName;
  }

  public String fileName() {
    return fileName;
  }

  /** Whether it takes the search for families. */
  public boolean needsFamilies() {
    return compareTo(CONSENSUSES) >= 0;
  }

  /** Whether it is made from the {@link RepeatSummary}, which takes every finder. */
  public boolean isOverview() {
    return this == SUMMARY || this == REPORT;
  }
}
