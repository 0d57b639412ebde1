package bio.burrow.io.gzip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GzipStreamTest {
  @Property(tries = 150, seed = "1")
  void itUnpacksWhatTheJdkPacksFromAnyPipe(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int members = 1 + random.nextInt(3); members > 0; members--) {
      byte[] data = data(random, random.nextInt(1 << random.nextInt(20)));
      plain.write(data);
      packed.write(pack(random, data));
    }

    assertThat(unpack(packed.toByteArray(), 1 << random.nextInt(18)))
        .isEqualTo(plain.toByteArray());
  }

  @Property(seed = "2")
  void damageIsRefusedUnlessItIsHarmless(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] data = data(random, random.nextInt(3000));
    byte[] packed = pack(random, data);
    for (int i = 0; i < 100; i++) {
      byte[] cut = Arrays.copyOf(packed, random.nextInt(1, packed.length));
      assertThatThrownBy(() -> unpack(cut, 999)).isInstanceOf(IOException.class);

      byte[] flipped = packed.clone();
      flipped[random.nextInt(packed.length)] ^= (byte) (1 << random.nextInt(8));
      Throwable refusal = catchThrowable(() -> assertThat(unpack(flipped, 999)).isEqualTo(data));
      assertThat(refusal == null || refusal instanceof IOException).as("%s", refusal).isTrue();
    }
  }

  @Property(seed = "3")
  void helpersChangeNeitherTheBytesNorTheRefusals(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (int left = 1 + random.nextInt(6); left > 0; left--) {
      members.write(pack(random, data(random, random.nextInt(1 << 12 + random.nextInt(9)))));
    }
    byte[] packed = members.toByteArray();
    switch (random.nextInt(5)) {
      case 0 -> packed = Arrays.copyOf(packed, random.nextInt(packed.length));
      case 1 -> packed[random.nextInt(packed.length)] ^= 4;
      default -> {}
    }
    assertThat(
            outcome(
                new GzipStream(new ByteArrayInputStream(packed), 3, 1 << 10 + random.nextInt(8))))
        .isEqualTo(outcome(new GzipStream(new ByteArrayInputStream(packed))));
  }

  @Test
  void theGuessesOfAPlainStreamJoinUp() throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(member)) {
      out.write(data(new Random(4), 1 << 23));
    }
    byte[] packed = member.toByteArray();
    int piece = packed.length / 4;
    List<SpeculativePiece> guesses =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    new SpeculativeInflater(
                            Arrays.copyOfRange(packed, i * piece, (i + 1) * piece),
                            Arrays.copyOfRange(packed, (i + 1) * piece, (i + 2) * piece),
                            i * piece)
                        .run()
                        .getLast())
            .toList();
    assertThat(guesses.get(1).from()).isEqualTo(guesses.get(0).to());
    assertThat(guesses.get(2).from()).isEqualTo(guesses.get(1).to());
    assertThat(guesses.get(1).twin()).isNotNull();
  }

  private static String outcome(InputStream stream) {
    try (stream) {
      return "hash " + Arrays.hashCode(stream.readAllBytes());
    } catch (IOException e) {
      return e.toString();
    }
  }

  @Test
  void optionalHeaderFieldsAreSkipped() throws IOException {
    byte[] data = {'A', 'C'};
    byte[] member = pack(new Random(1), data);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    member[3] = 0x1E;
    packed.write(member, 0, 10);
    packed.write(new byte[] {3, 0, 0, 1, 0, 'n', 0, 'c', 'c', 0, 7, 7});
    packed.write(member, 10, member.length - 10);

    assertThat(unpack(packed.toByteArray(), 5)).isEqualTo(data);
  }

  /** Skewed bytes, which get long codes, among copies of every length and distance. */
  private static byte[] data(Random random, int length) {
    byte[] data = new byte[length];
    double spread = 1 << random.nextInt(9);
    for (int at = 0; at < length; ) {
      int distance = 1 + random.nextInt(1 << random.nextInt(16));
      int copied = distance <= at && random.nextInt(9) == 0 ? 1 << random.nextInt(10) : 0;
      for (; copied > 0 && at < length - 1; copied--, at++) {
        data[at] = data[at - distance];
      }
      data[at++] = (byte) (spread * random.nextExponential());
    }
    return data;
  }

  private static byte[] pack(Random random, byte[] data) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out =
        new GZIPOutputStream(packed, true) {
          {
            def.setLevel(random.nextInt(10));
            def.setStrategy(random.nextInt(3));
          }
        }) {
      int first = random.nextInt(data.length + 1);
      out.write(data, 0, first);
      out.flush();
      out.write(data, first, data.length - first);
    }
    return packed.toByteArray();
  }

  private static byte[] unpack(byte[] packed, int bytesEachRead) throws IOException {
    InputStream pipe =
        new ByteArrayInputStream(packed) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, bytesEachRead));
          }
        };
    try (InputStream in = new GzipStream(pipe)) {
      return in.readAllBytes();
    }
  }
}
