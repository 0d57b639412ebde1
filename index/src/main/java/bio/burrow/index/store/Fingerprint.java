package bio.burrow.index.store;

import bio.burrow.index.reference.Digests;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;

/** The size and the SHA-256 of a FASTA file as it lies on disk, compressed or not. */
record Fingerprint(long size, String sha256) {
  static Fingerprint of(long size, MessageDigest digest) {
    return new Fingerprint(size, HexFormat.of().formatHex(digest.digest()));
  }

  /** Whether an index with this fingerprint is of that FASTA. It hashes only a newer FASTA. */
  boolean stillDescribes(Path fasta, Path index) throws IOException {
    if (Files.size(fasta) != size) {
      return false;
    }
    if (Files.getLastModifiedTime(fasta).compareTo(Files.getLastModifiedTime(index)) <= 0) {
      return true;
    }
    MessageDigest digest = Digests.sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(fasta), digest)) {
      return equals(of(in.transferTo(OutputStream.nullOutputStream()), digest));
    }
  }
}
