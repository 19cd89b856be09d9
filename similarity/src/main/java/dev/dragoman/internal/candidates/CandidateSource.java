package dev.dragoman.internal.candidates;

import java.io.IOException;
import java.util.List;

/** One kind of way that a word may be written in a field. */
interface CandidateSource {
  /** What a guess counts, where there is better evidence too. */
  double BESIDE_TRANSLATIONS = 0.5;

  /** Its candidates, given those of the sources before it. */
  List<Candidate> find(WordLookup wanted, List<Candidate> earlier) throws IOException;
}
