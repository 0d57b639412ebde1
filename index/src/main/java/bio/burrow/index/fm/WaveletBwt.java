package bio.burrow.index.fm;

import bio.burrow.index.bits.RankedBits;
import bio.burrow.index.bits.SortedPositions;
import bio.burrow.index.bits.SparseBitVector;
import bio.burrow.index.bits.WaveletTree;
import bio.burrow.index.reference.Bases;

/**
 * The BWT as a wavelet tree, with the sampled rows in a sparse bitvector. It takes a little over
 * half the space of {@link CacheLineBwt}, and several cache misses for a query. A separator is
 * stored as A and taken off again through a list.
 */
public record WaveletBwt(WaveletTree tree, SortedPositions separatorRows, RankedBits sampledRows)
    implements Bwt {
  @Override
  public int letter(long row) {
    int base = tree.get(row);
    return base == 0 && separatorRows.contains(row) ? Bases.OTHER : base;
  }

  @Override
  public long rank(int base, long row) {
    return tree.rank(base, row) - (base == 0 ? separatorRows.rank(row) : 0);
  }

  @Override
  public long touch(long row) {
    return tree.rootWordAt(row);
  }

  /** Streams the tree and the sampled rows out. */
  public record TreeEncoder(WaveletTree.Encoder tree, SparseBitVector.Encoder sampledRows)
      implements Bwt.Encoder {
    @Override
    public void add(int letter, int mark) {
      tree.add(letter & 3);
      sampledRows.add(mark != 0);
    }

    @Override
    public void finish() {
      tree.finish();
      sampledRows.finish();
    }
  }
}
