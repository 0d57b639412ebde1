package bio.burrow.index.store;

import java.util.Locale;

/** The parts of an index file. The ids are stored, so they never change. */
enum Section {
  PARAMETERS(1),
  CONTIGS(2),
  BASES(3),
  LETTER_RUNS(4),
  SPELLING(5),
  SEPARATORS(6),
  SAMPLES(7),
  KMERS(8),
  UNIQUE_LENGTHS(9),
  LINES(10),
  SUPERBLOCKS(11),
  WAVELET_ROOT(12),
  WAVELET_LEFT(13),
  WAVELET_RIGHT(14),
  SAMPLED_BUCKETS(15),
  SAMPLED_OFFSETS(16);

  private final int id;

  Section(int id) {
    this.id = id;
  }

  int id() {
    return id;
  }

  /** The name that messages and the docs use. */
  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
