/**
 * The freely licensed dictionaries and texts behind {@code --public}. Read {@code FreeSources}
 * first.
 *
 * <ol>
 *   <li>{@code DictionaryCatalog} lists each {@code FreeDictionary}, and {@code Localized} the
 *       packages that have the same texts in many languages.
 *   <li>{@code FreeSources} chooses those of a pair, and has the package {@code fetch} get them.
 *   <li>{@code Triangulation} derives entries from dictionaries through third languages. {@code
 *       SeenWords} tells which entries have lost their spaces.
 * </ol>
 *
 * <p>The result is sources for the package {@code table}. After adding a package, renew the lock,
 * which lists the {@code PublicPackages}.
 */
package dev.dragoman.internal.free;
