package bio.burrow.align.report;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.bisulfite.MethylationCaller;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.Genomes;
import bio.burrow.index.reference.Conversion;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.input.Sequence;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Clipping, MD and methylation calls, on one alignment that has every kind of operation. */
class CigarOperationsTest {
  private static final Sequence READ =
      new Sequence("r", "TTACGTGGTAGATTG".getBytes(StandardCharsets.US_ASCII), new byte[0]);

  private Reference reference;
  private Alignment whole;

  @BeforeEach
  void align() throws IOException {
    reference = Genomes.load(">c\nGGACGTCAGGTAAAAGTTATCGA");
    Cigar cigar = new Cigar();
    for (int[] step :
        new int[][] {
          {Cigar.MATCH, 4},
          {Cigar.INSERTION, 2},
          {Cigar.MATCH, 3},
          {Cigar.SKIP, 7},
          {Cigar.DELETION, 2},
          {Cigar.MATCH, 4}
        }) {
      cigar.add(step[0], step[1]);
    }
    whole = new Alignment(0, 2, 22, false, 2, cigar, 0, 0, 0, "", null, 0);
  }

  @Test
  void anIntronIsNoEditAndNotInMd() {
    assertThat(show(whole, true)).isEqualTo("2 2S4=2I1X2=7N2D2=1X1=0S 6 4C2^TT2C1 -15");
  }

  @Test
  void aClipEndsAtAPairedBase() {
    assertThat(show(CigarClipper.clip(whole, 4, 12), false)).isEqualTo("4 4S2M2I3M4S 3 2C2 -8");
    assertThat(show(CigarClipper.clip(whole, 9, 22), false)).isEqualTo("18 11S4M0S 1 2C1 -1");
    assertThat(CigarClipper.clip(whole, 9, 18)).isNull();
  }

  @Test
  void cytosinesAreCalledInTheirContextAndConversionsScoreAsMatches() {
    Alignment called =
        whole.with(MethylationCaller.call(whole, READ, Conversion.C_TO_T, reference));
    assertThat(called.methylation().calls()).isEqualTo(".Z....x....z.");
    assertThat(show(called, false)).endsWith(" 6 4C2^TT2C1 -5");
    assertThat(CigarClipper.clip(called, 4, 12).methylation().calls()).isEqualTo("....x..");
  }

  private String show(Alignment path, boolean explicit) {
    Alignment own = new MdCalculator(reference, Scoring.DEFAULT, explicit).describe(path, READ);
    return "%d %dS%s%dS %d %s %d"
        .formatted(
            own.start(),
            own.leftClip(),
            own.cigar(),
            own.rightClip(),
            own.edits(),
            own.md(),
            own.score());
  }
}
