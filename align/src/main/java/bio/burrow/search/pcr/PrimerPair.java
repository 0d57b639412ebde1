package bio.burrow.search.pcr;

import bio.burrow.search.pattern.SearchPattern;

/** Two primers, each from its 5' end. */
public record PrimerPair(String name, SearchPattern forward, SearchPattern reverse) {}
