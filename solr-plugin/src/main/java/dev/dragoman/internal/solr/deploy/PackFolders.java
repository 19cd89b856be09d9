package dev.dragoman.internal.solr.deploy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.solr.compat.SolrCompat;
import dev.dragoman.translation.PackFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.core.CloseHook;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.search.QParserPlugin;

/**
 * The folders of packs that a node has open. They are kept here and not in Solr's object cache,
 * which would hand an updated package the objects of the old one's class loader.
 */
public final class PackFolders {
  public static final String SETTING = "packs";
  public static final String USUAL = "packs";

  /** Enough to re-key a small pack, and little more than it takes to open a large one. */
  private static final Duration PATIENCE = Duration.ofMillis(500);

  private static final Map<Path, Shared> OPEN = new ConcurrentHashMap<>();

  /** A folder, and the cores that use it. */
  private record Shared(PackFolder folder, Set<SolrCore> cores) {}

  private PackFolders() {}

  /** The folder with a name that is relative to the Solr home. It is closed with its last core. */
  public static PackFolder of(SolrCore core, String name) {
    Path path = SolrCompat.homeOf(core.getCoreContainer()).resolve(name).normalize();
    Shared shared = OPEN.get(path);
    return shared != null && shared.cores.contains(core) ? shared.folder : open(core, path);
  }

  private static synchronized PackFolder open(SolrCore core, Path path) {
    core.getCoreContainer().assertPathAllowed(path);
    Shared shared =
        OPEN.computeIfAbsent(
            path,
            unused -> new Shared(new PackFolder(path, PATIENCE), ConcurrentHashMap.newKeySet()));
    if (!core.isClosed() && shared.cores.add(core)) {
      core.addCloseHook(
          new CloseHook() {
            @Override
            public void postClose(SolrCore closed) {
              release(closed, shared);
            }
          });
    }
    return shared.folder;
  }

  private static synchronized void release(SolrCore core, Shared shared) {
    if (shared.cores.remove(core) && shared.cores.isEmpty()) {
      OPEN.remove(shared.folder.path());
      IOUtils.closeWhileHandlingException(shared.folder);
    }
  }

  /** That of the core's {@code clir} parser, which during an update may be of another version. */
  public static PackFolder of(SolrCore core) {
    for (PluginInfo parser : core.getSolrConfig().getPluginInfos(QParserPlugin.class.getName())) {
      if ("clir".equals(parser.name)) {
        return of(core, Objects.toString(parser.initArgs.get(SETTING), USUAL));
      }
    }
    throw new BadInputException("Register the query parser 'clir' in solrconfig.xml first.");
  }
}
