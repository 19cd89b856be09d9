package dev.dragoman.internal.evidence;

/** A bead of a path, before it has scores. */
public record Step(int sourceStart, int sourceEnd, int targetStart, int targetEnd) {
  public int sourceCount() {
    return sourceEnd - sourceStart;
  }

  public int targetCount() {
    return targetEnd - targetStart;
  }

  public boolean isPair() {
    return sourceCount() > 0 && targetCount() > 0;
  }
}
