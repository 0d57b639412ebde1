package bio.burrow.graph.words;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Random;

/**
 * A cyclic string that holds every word of k letters once. The least one joins the Lyndon words
 * whose length divides k (Fredricksen and Maiorana 1978), in O(k) memory. A random one is a uniform
 * Euler cycle (Kandel and others 1996), in up to two bytes for each letter. Both take linear time.
 */
public final class DeBruijnSequence {
  /** The longest least sequence: all 17-mers of DNA. */
  public static final long MOST_LETTERS = 1L << 34;

  /** The longest random one: all 15-mers. */
  public static final long MOST_RANDOM_LETTERS = 1L << 30;

  private final byte[] alphabet;
  private final int k;
  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private final byte[] start;
  private long written;

  /** The alphabet is two or more different ASCII letters, the least first. */
  public DeBruijnSequence(String alphabet, int k, OutputStream out) {
    this.alphabet = alphabet.getBytes(StandardCharsets.US_ASCII);
    this.k = k;
    this.out = out;
    start = new byte[k - 1];
  }

  public void writeLeast() throws IOException {
    int[] word = new int[k];
    for (int length = 1; length > 0; ) {
      for (int i = 0; k % length == 0 && i < length; i++) {
        write(word[i]);
      }
      for (int i = length; i < k; i++) {
        word[i] = word[i - length];
      }
      length = k;
      while (length > 0 && word[length - 1] == alphabet.length - 1) {
        length--;
      }
      if (length > 0) {
        word[length - 1]++;
      }
    }
  }

  /** A node is k - 1 letters. A walk that leaves each by its tree edge last uses every edge. */
  public void writeRandom(long seed) throws IOException {
    // Its numbers are fixed by its specification, so a seed keeps its meaning.
    Random random = new Random(seed);
    int letters = alphabet.length;
    int nodes = (int) Math.pow(letters, k - 1);
    byte[] exits = new byte[nodes * letters];
    byte[] last = randomTree(nodes, random);
    for (int node = 0; node < nodes; node++) {
      int first = node * letters;
      for (int i = 0; i < letters - 1; i++) {
        int other = first + random.nextInt(i + 1);
        exits[first + i] = exits[other];
        exits[other] = (byte) (i < last[node] ? i : i + 1);
      }
      exits[first + letters - 1] = last[node];
    }
    byte[] used = new byte[nodes];
    for (int step = 0, node = 0; step < exits.length; step++) {
      int letter = exits[node * letters + used[node]++];
      write(letter);
      node = (node * letters + letter) % nodes;
    }
  }

  /** Ends the line, for a linear sequence after its first k - 1 letters again. */
  public void finish(boolean linear) throws IOException {
    out.write(buffer, 0, (int) (written % buffer.length));
    if (linear) {
      out.write(start);
    }
    out.write('\n');
  }

  /** Each node's letter toward node 0, by loop-erased walks (Wilson 1996). */
  private byte[] randomTree(int nodes, Random random) {
    int letters = alphabet.length;
    byte[] toward = new byte[nodes];
    BitSet inTree = new BitSet(nodes);
    inTree.set(0);
    toward[0] = (byte) random.nextInt(letters);
    for (int leaf = 1; leaf < nodes; leaf++) {
      for (int node = leaf; !inTree.get(node); node = (node * letters + toward[node]) % nodes) {
        toward[node] = (byte) random.nextInt(letters);
      }
      for (int node = leaf; !inTree.get(node); node = (node * letters + toward[node]) % nodes) {
        inTree.set(node);
      }
    }
    return toward;
  }

  private void write(int letter) throws IOException {
    if (written < start.length) {
      start[(int) written] = alphabet[letter];
    }
    buffer[(int) (written++ % buffer.length)] = alphabet[letter];
    if (written % buffer.length == 0) {
      out.write(buffer);
    }
  }
}
