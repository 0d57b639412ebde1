package bio.burrow;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearcherTest {
  private static final String SITE = "GATTACAGCTTGCCAGTAAC";

  @Test
  void eachOptionOfAQueryChangesItsHits(@TempDir Path folder) throws IOException {
    List<String> contigs =
        Stream.of(
                SITE,
                Genomes.reverseComplement(SITE),
                SITE.replace("AGC", "ACC"),
                SITE.replace("AGC", "AC"))
            .map(site -> "TTTT" + site + "TTTT")
            .toList();
    SearchQuery exact = SearchQuery.of(SITE);
    try (Searcher searcher =
        Searcher.open(Files.writeString(folder.resolve("ref.fa"), Genomes.fasta(contigs)))) {
      assertThat(found(searcher, exact)).containsExactly("c0", "c1");
      assertThat(found(searcher, exact.onForwardStrand())).containsExactly("c0");
      assertThat(found(searcher, exact.withMismatches(1))).containsExactly("c0", "c1", "c2");
      assertThat(found(searcher, exact.withMismatches(1).withExactMask("8")))
          .containsExactly("c0", "c1");
      assertThat(found(searcher, exact.withEdits(1))).containsExactly("c0", "c1", "c2", "c3");
    }
  }

  private static List<String> found(Searcher searcher, SearchQuery query) throws IOException {
    List<String> contigs = new ArrayList<>();
    searcher.search(query, hit -> contigs.add(hit.sequence()));
    return contigs;
  }
}
