package bio.burrow.repeats.exact;

import bio.burrow.index.reference.Reference;
import bio.burrow.index.suffix.Text;
import java.lang.foreign.Arena;

/** The text in which repeats are sought: the reference, and maybe its mirror image after it. */
public record Strands(Text text, boolean both) {
  public static Strands of(Reference reference, boolean both, Arena arena) {
    return new Strands(
        both
            ? Text.bothStrands(reference, arena)
            : new Text(reference.bases(), reference.stretches(), reference.length()),
        both);
  }

  boolean isForward(long position) {
    return !both || 2 * position < text.length();
  }

  /** Where the reverse complement of the bases at a position starts. */
  long mirror(long position, long length) {
    return text.length() - position - length;
  }

  /** Whether a string is its own reverse complement, given its first and last occurrence. */
  boolean isPalindrome(long first, long last, int length) {
    return both && first == mirror(last, length);
  }

  /** Whether two occurrences of a string are mirror images inside one palindrome. */
  boolean sharePalindrome(long one, long other, int length) {
    if (isForward(one) == isForward(other)) {
      return false;
    }
    long start = Math.min(one, mirror(other, length));
    long span = Math.abs(one - mirror(other, length)) + length;
    return text.basesFrom(start) >= span
        && text.bases().commonPrefix(start, mirror(start, span), 0, span) == span;
  }
}
