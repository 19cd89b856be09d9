package dev.dragoman.internal.store;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Numbers that stand for objects in cache keys, without keeping the objects alive. Unlike identity
 * hash codes, no two are alike. Thread-safe.
 */
public final class Identities {
  private static final AtomicLong NEXT = new AtomicLong();
  private static final LoadingCache<Object, Long> KNOWN =
      Caffeine.newBuilder()
          .weakKeys()
          .executor(Runnable::run)
          .build(unused -> NEXT.incrementAndGet());

  private Identities() {}

  public static long of(Object object) {
    return KNOWN.get(object);
  }
}
