package bio.burrow.cli.common;

/** The values of --strand. */
public enum Strand {
  BOTH,
  FORWARD
}
