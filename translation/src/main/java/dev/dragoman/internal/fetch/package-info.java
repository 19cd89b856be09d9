/**
 * Gets free dictionaries and documents from package mirrors or their publishers. Read {@code
 * Fetcher} first.
 *
 * <ol>
 *   <li>{@code SourceLock} names each source's version and checksum, and {@code Mirrors} where to
 *       ask.
 *   <li>{@code Web} downloads what the {@code DownloadCache} lacks, through {@code Http} and with
 *       {@code Retries}. If the locked version is gone, {@code PackageIndex} finds the current one,
 *       and the user is told.
 *   <li>{@code Archives} takes out the files that are wanted.
 * </ol>
 *
 * <p>Nothing is installed. Only {@code LockRenewal} makes a new lock. {@code OpusCorpus} fetches a
 * corpus by its name.
 */
package dev.dragoman.internal.fetch;
