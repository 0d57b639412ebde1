package bio.burrow.index.reference;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The hashes that every JDK has. */
public final class Digests {
  private Digests() {}

  public static MessageDigest md5() {
    return named("MD5");
  }

  public static MessageDigest sha256() {
    return named("SHA-256");
  }

  /** A short name for a file that differs from any other file's. */
  public static String tagOf(Path file) throws IOException {
    byte[] path = file.toRealPath().toString().getBytes(StandardCharsets.UTF_8);
    return HexFormat.of().formatHex(sha256().digest(path), 0, Long.BYTES);
  }

  private static MessageDigest named(String algorithm) {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
