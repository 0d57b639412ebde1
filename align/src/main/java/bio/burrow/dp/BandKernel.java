package bio.burrow.dp;

/**
 * Fills a {@link BandMatrix} by the recurrence of Gotoh (1982), with two pieces for each kind of
 * gap and the floor of 0 of Smith and Waterman (1981). Every kernel gives the same numbers.
 */
interface BandKernel {
  int lanes();

  void fill(BandMatrix matrix);
}
