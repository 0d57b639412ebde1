package bio.burrow.index.store;

import bio.burrow.index.reference.Digests;
import bio.burrow.io.FileException;
import bio.burrow.io.input.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;

/**
 * The size and the SHA-256 of what an index was built from, as it lies on disk: a FASTA file,
 * compressed or not, or the files of a bwa index one after the other.
 */
record Fingerprint(long size, String sha256) {
  static Fingerprint of(long size, MessageDigest digest) {
    return new Fingerprint(size, HexFormat.of().formatHex(digest.digest()));
  }

  static Fingerprint of(List<Path> files) throws IOException {
    MessageDigest digest = Digests.sha256();
    long size = 0;
    for (Path file : files) {
      try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
        size += in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw FileException.of(file, "cannot read", e);
      }
    }
    return of(size, digest);
  }

  /** Whether an index with this fingerprint is of that source. */
  boolean describes(Path source, HashMemo memo) throws IOException {
    List<Path> files = BwaFiles.isPac(source) ? BwaFiles.all(source) : List.of(source);
    long total = 0;
    for (Path file : files) {
      total += ByteSource.sizeOf(file);
    }
    return total == size && sha256.equals(memo.hashOf(files, total));
  }
}
