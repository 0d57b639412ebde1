package bio.burrow.index.store;

import bio.burrow.index.reference.Digests;
import bio.burrow.io.output.PendingFile;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Remembers the hashes of large files, so that a genome is read once and not on every run. A hash
 * holds while the file keeps its inode and its change time, which no copying tool can set.
 *
 * @param leastBytes smaller files are simply hashed
 * @param settling a file that changed less than this ago could change again within one tick of its
 *     clock
 */
record HashMemo(Path folder, long leastBytes, Duration settling) {
  static HashMemo in(Path cacheFolder) {
    return new HashMemo(cacheFolder.resolve("hashes"), 8 << 20, Duration.ofSeconds(2));
  }

  /** The SHA-256 of some files, one after the other. */
  String hashOf(List<Path> files, long bytes) throws IOException {
    Optional<String> state = bytes < leastBytes ? Optional.empty() : settledState(files);
    if (state.isEmpty()) {
      return Fingerprint.of(files).sha256();
    }
    Path note = folder.resolve(Digests.tagOf(files.getFirst()));
    String noted = read(note);
    if (noted.startsWith(state.get())) {
      return noted.substring(state.get().length());
    }
    String hash = Fingerprint.of(files).sha256();
    write(note, state.get() + hash);
    return hash;
  }

  private Optional<String> settledState(List<Path> files) throws IOException {
    StringBuilder state = new StringBuilder();
    for (Path file : files) {
      if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
        return Optional.empty();
      }
      Map<String, Object> facts =
          Files.readAttributes(file, "unix:ino,size,lastModifiedTime,ctime");
      FileTime changed = (FileTime) Objects.requireNonNull(facts.get("ctime"));
      if (changed.toInstant().plus(settling).isAfter(Instant.now())) {
        return Optional.empty();
      }
      state.append(new TreeMap<>(facts)).append('\n');
    }
    return Optional.of(state.toString());
  }

  private static String read(Path note) {
    try {
      return Files.readString(note);
    } catch (IOException none) {
      return "";
    }
  }

  private void write(Path note, String text) {
    try {
      Files.createDirectories(folder);
      try (PendingFile file = new PendingFile(note)) {
        Channels.newOutputStream(file.channel()).write(text.getBytes(StandardCharsets.UTF_8));
        file.commit();
      }
    } catch (IOException readOnly) {
      // The next run hashes again.
    }
  }
}
