package bio.burrow.run.steps;

import bio.burrow.io.input.Sequence;
import bio.burrow.reads.Template;
import java.util.List;

/**
 * A template on its way to the aligner.
 *
 * @param trimmings the ways to cut its reads short for the search, the likeliest first. The one
 *     that aligns best is taken, and what it left out is soft-clipped.
 */
public record TrimmedTemplate(Template template, List<List<Sequence>> trimmings) {
  public static TrimmedTemplate whole(Template template) {
    return new TrimmedTemplate(template, List.of(template.sequences()));
  }
}
