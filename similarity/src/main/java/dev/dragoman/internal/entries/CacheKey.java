package dev.dragoman.internal.entries;

import dev.dragoman.analysis.Language;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The key under which a text's entry in some fields of one language is cached.
 *
 * @param rest all else that it depends on. It holds no analyzer or pack, so that those can go
 */
public record CacheKey(
    Language from,
    List<String> fields,
    @Nullable Language language,
    String text,
    List<Object> rest) {}
