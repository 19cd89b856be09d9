package dev.dragoman.alignment;

/** A bead of a path, before it has scores. */
record Step(int sourceStart, int sourceEnd, int targetStart, int targetEnd) {
  int sourceCount() {
    return sourceEnd - sourceStart;
  }

  int targetCount() {
    return targetEnd - targetStart;
  }

  boolean isPair() {
    return sourceCount() > 0 && targetCount() > 0;
  }
}
