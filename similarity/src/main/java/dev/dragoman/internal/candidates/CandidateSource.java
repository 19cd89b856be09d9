package dev.dragoman.internal.candidates;

import java.io.IOException;
import java.util.List;

/** One kind of way that a word may be written in a field. */
interface CandidateSource {

  /** Its candidates, given those of the sources before it. */
  List<Proposal> find(WordLookup wanted, List<Proposal> earlier) throws IOException;
}
