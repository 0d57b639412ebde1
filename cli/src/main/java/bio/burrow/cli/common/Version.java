package bio.burrow.cli.common;

import bio.burrow.dp.Kernel;
import bio.burrow.run.summary.Release;
import picocli.CommandLine.IVersionProvider;

/** What --version prints. */
public final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    int bits = Kernel.vectorBits();
    return new String[] {
      "burrow " + Release.number(),
      "JDK " + Runtime.version() + " (" + System.getProperty("java.vendor") + ")",
      bits == 0 ? "no Vector API" : bits + "-bit vectors"
    };
  }
}
