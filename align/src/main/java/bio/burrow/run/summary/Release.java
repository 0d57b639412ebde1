package bio.burrow.run.summary;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The release, and the commit that it was built from. */
public final class Release {
  private Release() {}

  /** As in 0.2.0+1a2b3c4, with .dirty after it if the checkout had changes. */
  public static String number() {
    Properties build = new Properties();
    load("archive.properties", build);
    load("checkout.properties", build);
    String commit = build.getProperty("git.commit.id.abbrev", "");
    return build.getProperty("version")
        + "+"
        + (commit.matches("\\p{XDigit}+") ? commit : "unknown")
        + (Boolean.parseBoolean(build.getProperty("git.dirty")) ? ".dirty" : "");
  }

  private static void load(String resource, Properties into) {
    try (InputStream in = Release.class.getResourceAsStream(resource)) {
      if (in != null) {
        into.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
