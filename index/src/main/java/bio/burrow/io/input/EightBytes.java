package bio.burrow.io.input;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Works on eight letters or qualities at once, as the bytes of a long. The first is the highest.
 */
public final class EightBytes {
  /** A 1 in each byte. */
  public static final long ONES = 0x0101010101010101L;

  private static final VarHandle VIEW =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private EightBytes() {}

  public static long get(byte[] bytes, int offset) {
    return (long) VIEW.get(bytes, offset);
  }

  public static void set(byte[] bytes, int offset, long eight) {
    VIEW.set(bytes, offset, eight);
  }

  /** 0 to 3 for the letters A, C, G and T, and any of those for another byte. */
  public static long codesOf(long letters) {
    return (letters >>> 1 ^ letters >>> 2) & 3 * ONES;
  }

  /** The letters of codes 0 to 3. */
  public static long lettersOf(long codes) {
    long low = codes & ONES;
    long high = codes >>> 1 & ONES;
    return 'A' * ONES
        + ('C' - 'A') * low
        + ('G' - 'A') * high
        + ('T' + 'A' - 'C' - 'G') * (low & high);
  }

  /** Whether all are A, C, G or T in upper case. */
  public static boolean areBases(long letters) {
    return lettersOf(codesOf(letters)) == letters;
  }

  /** Whether all lie from '!' to '~'. */
  public static boolean arePrintable(long bytes) {
    return ((bytes | bytes - '!' * ONES | bytes + ONES) & 0x80 * ONES) == 0;
  }

  /** How many bytes from an offset on are printable, up to a limit. */
  public static int printableRun(byte[] bytes, int from, int limit) {
    int at = from;
    while (at + Long.BYTES <= limit && arePrintable(get(bytes, at))) {
      at += Long.BYTES;
    }
    while (at < limit && bytes[at] >= '!' && bytes[at] <= '~') {
      at++;
    }
    return at - from;
  }

  /** Adds a number to every byte. None may pass 0 or 255. */
  public static void add(byte[] bytes, int amount) {
    int at = 0;
    for (; at + Long.BYTES <= bytes.length; at += Long.BYTES) {
      set(bytes, at, get(bytes, at) + amount * ONES);
    }
    for (; at < bytes.length; at++) {
      bytes[at] += (byte) amount;
    }
  }

  public static byte[] reversed(byte[] bytes) {
    byte[] reversed = new byte[bytes.length];
    int at = 0;
    for (; at + Long.BYTES <= bytes.length; at += Long.BYTES) {
      set(reversed, at, Long.reverseBytes(get(bytes, bytes.length - Long.BYTES - at)));
    }
    for (; at < bytes.length; at++) {
      reversed[at] = bytes[bytes.length - 1 - at];
    }
    return reversed;
  }
}
