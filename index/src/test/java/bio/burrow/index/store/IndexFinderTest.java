package bio.burrow.index.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.burrow.index.reference.Digests;
import bio.burrow.io.FileException;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexFinderTest {
  @TempDir Path folder;
  private Path fasta;
  private Path index;
  private final List<String> notes = Collections.synchronizedList(new ArrayList<>());

  @BeforeEach
  void writeFasta() throws IOException {
    fasta = Files.writeString(folder.resolve("ref.fa"), ">a\nACGTTGCA\n");
    index = folder.resolve("ref.fa.burrow");
  }

  @Test
  void buildsOnceAndThenOpensByFastaPrefixOrFile() throws IOException {
    OrderedPool.forEach(3, thread -> assertThat(fileOpenedFor(fasta)).isEqualTo(index));
    assertThat(notes).singleElement().asString().contains("building");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("ref.fa", "ref.fa.burrow");
    Files.delete(fasta);
    assertThat(fileOpenedFor(fasta)).isEqualTo(index);
    Path renamed = Files.move(index, folder.resolve("anything"));
    assertThat(fileOpenedFor(renamed)).isEqualTo(renamed);
  }

  /** Root may write anywhere, so a folder in the lock's place stands for a read-only one. */
  @Test
  void usesTheCacheWhereItCannotWriteAndRebuildsThereWhenStale() throws IOException {
    Files.createDirectory(folder.resolve("ref.fa.burrow.lock"));
    assertThat(fileOpenedFor(fasta)).hasParent(folder.resolve("cache"));
    fileOpenedFor(fasta);
    assertThat(notes).hasSize(1);
    Files.writeString(fasta, ">a\nACGT\n");
    fileOpenedFor(fasta);
    assertThat(notes).hasSize(2);
  }

  @Test
  void aTouchedFastaIsFineAndAChangedOneIsStale() throws IOException {
    fileOpenedFor(fasta);
    Files.setLastModifiedTime(index, FileTime.fromMillis(0));
    assertThat(fileOpenedFor(fasta)).isEqualTo(index);
    Files.writeString(fasta, ">a\nACGTTGCC\n");
    Files.setLastModifiedTime(fasta, FileTime.fromMillis(0));
    assertThatThrownBy(() -> fileOpenedFor(fasta)).hasMessageContaining("the index is stale");
  }

  @Test
  void aRememberedHashHoldsOnlyWhileTheFileIsUntouched() throws Exception {
    HashMemo memo = new HashMemo(folder.resolve("memo"), 0, Duration.ZERO);
    String hash = memo.hashOf(List.of(fasta), 1);
    Path note = folder.resolve("memo").resolve(Digests.tagOf(fasta));
    Files.writeString(note, Files.readString(note).replace(hash, "remembered"));
    assertThat(memo.hashOf(List.of(fasta), 1)).isEqualTo("remembered");

    FileTime written = Files.getLastModifiedTime(fasta);
    Thread.sleep(20); // a tick of the file system's clock
    Files.setLastModifiedTime(Files.writeString(fasta, ">a\nACGTTGCC\n"), written);
    assertThat(memo.hashOf(List.of(fasta), 1))
        .isEqualTo(Fingerprint.of(List.of(fasta)).sha256())
        .isNotEqualTo(hash);
  }

  /** Root may open any file, so a link to nowhere stands for another user's. */
  @Test
  void aLockThatCannotBeOpenedStopsNoBuild() throws IOException {
    Files.createSymbolicLink(folder.resolve("ref.fa.burrow.lock"), Path.of("no/such"));
    assertThat(fileOpenedFor(fasta)).isEqualTo(index);
  }

  @Test
  void eachKindOfDamageHasItsOwnMessage() throws IOException {
    fileOpenedFor(fasta);
    byte[] whole = Files.readAllBytes(index);
    assertRefused(Arrays.copyOf(whole, whole.length - 1), "is cut short: it has");
    assertRefused(Arrays.copyOf(whole, 100), "is cut short inside its header");
    assertRefused(new byte[0], "is cut short inside its header");
    assertRefused(new byte[whole.length], "is not a Burrow index");
    byte[] changed = whole.clone();
    ByteBuffer header =
        ByteBuffer.wrap(changed).order(ByteOrder.LITTLE_ENDIAN).putInt(8, Header.VERSION + 1);
    assertRefused(changed, "its header fails its checksum");
    CRC32C checksum = new CRC32C();
    checksum.update(changed, 0, Header.BYTES - Integer.BYTES);
    header.putInt(Header.BYTES - Integer.BYTES, (int) checksum.getValue());
    assertRefused(changed, "upgrade Burrow");
  }

  @Test
  void aFailedBuildLeavesTheOlderIndexAndNothingElse() throws IOException {
    fileOpenedFor(fasta);
    byte[] older = Files.readAllBytes(index);
    Files.writeString(fasta, ">a\nACGT\n>a\nAC\n");
    assertThatThrownBy(
            () ->
                new IndexBuilder(Layout.CACHE_LINE, 1, MemoryLimit.ofMachine(), Observer.SILENT)
                    .build(fasta, index))
        .hasMessageContaining("same name");
    assertThat(index).hasBinaryContent(older);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("ref.fa", "ref.fa.burrow");
  }

  private void assertRefused(byte[] content, String message) throws IOException {
    Path file = Files.write(folder.resolve("bad.burrow"), content);
    assertThatThrownBy(() -> GenomeIndex.open(file))
        .isInstanceOf(FileException.class)
        .hasMessageContaining(message);
  }

  private Path fileOpenedFor(Path reference) {
    Observer observer =
        new Observer() {
          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    try (GenomeIndex opened =
        new IndexFinder(folder.resolve("cache"), 1, observer).open(reference)) {
      return opened.file();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
