package bio.burrow.index.store;

import bio.burrow.index.bits.Words;
import bio.burrow.index.fm.FmEncoder;
import bio.burrow.index.suffix.Text;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * The numbers that it takes to read the other sections.
 *
 * @param sampleBits the width of a stored suffix-array sample
 */
record IndexParameters(
    Layout layout,
    long rows,
    int sampleInterval,
    int sampleBits,
    int kmerLength,
    Fingerprint source) {
  private static final int HASH_OFFSET = 6;
  private static final int HASH_WORDS = 4;
  private static final int DIGITS_PER_WORD = 16;

  static IndexParameters of(Layout layout, Text text, Fingerprint source) {
    int interval = layout.sampleInterval(text.length() / 2);
    return new IndexParameters(
        layout,
        FmEncoder.rowsOf(text),
        interval,
        Words.bitsFor(text.length() / interval),
        layout.kmerLength(text.length() / 2),
        source);
  }

  static IndexParameters fromWords(long[] words) {
    StringBuilder hash = new StringBuilder();
    for (int i = 0; i < HASH_WORDS; i++) {
      hash.append(HexFormat.of().toHexDigits(words[HASH_OFFSET + i]));
    }
    return new IndexParameters(
        Layout.values()[(int) words[0]],
        words[1],
        (int) words[2],
        (int) words[3],
        (int) words[4],
        new Fingerprint(words[5], hash.toString()));
  }

  long[] toWords() {
    long[] numbers = {
      layout.ordinal(), rows, sampleInterval, sampleBits, kmerLength, source.size()
    };
    long[] words = Arrays.copyOf(numbers, HASH_OFFSET + HASH_WORDS);
    for (int i = 0; i < HASH_WORDS; i++) {
      int from = i * DIGITS_PER_WORD;
      words[HASH_OFFSET + i] =
          HexFormat.fromHexDigitsToLong(source.sha256(), from, from + DIGITS_PER_WORD);
    }
    return words;
  }

  /** The low bits of a sampled row that the compact layout stores as they are. */
  int sampledOffsetBits() {
    return Integer.numberOfTrailingZeros(sampleInterval);
  }
}
