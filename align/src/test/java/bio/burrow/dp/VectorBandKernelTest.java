package bio.burrow.dp;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class VectorBandKernelTest {
  private static final int ROWS = 100;
  private static final int WIDTH = 20;

  @Test
  @Tag("slow")
  void compiledWithNoTypeProfileItBoxesNoVector() throws IOException {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-Xbatch",
                "-XX:TypeProfileWidth=0",
                "-cp",
                System.getProperty("java.class.path"),
                VectorBandKernelTest.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String bytes = new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(Long.parseLong(bytes.strip())).isLessThan(ROWS * WIDTH);
  }

  /** Prints the bytes that filling one matrix allocates, once the kernel is compiled. */
  public static void main(String[] args) {
    VectorBandKernel kernel = new VectorBandKernel(Scoring.DEFAULT);
    BandMatrix matrix = new BandMatrix(kernel.lanes());
    matrix.reset(ROWS, WIDTH, /* keepsRows= */ true);
    for (int i = 0; i < 1000; i++) {
      kernel.fill(matrix);
    }
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    kernel.fill(matrix);
    System.out.println(threads.getCurrentThreadAllocatedBytes() - before);
  }
}
