package bio.burrow.cli;

/** The values of --strand. */
enum Strand {
  BOTH,
  FORWARD
}
