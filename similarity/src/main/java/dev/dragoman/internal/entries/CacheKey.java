package dev.dragoman.internal.entries;

import dev.dragoman.analysis.Language;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The key under which a text's candidates in a field are cached.
 *
 * @param rest all else that they depend on. It holds no analyzer or pack, so that those can go
 */
public record CacheKey(
    Language from, String field, @Nullable Language language, String text, List<Object> rest) {}
