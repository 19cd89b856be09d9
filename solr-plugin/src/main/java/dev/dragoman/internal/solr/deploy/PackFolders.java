package dev.dragoman.internal.solr.deploy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.translation.PackFolder;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.solr.core.CoreContainer;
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

  private static final Map<Path, PackFolder> OPEN = new ConcurrentHashMap<>();

  private PackFolders() {}

  /** The folder with a name that is relative to the Solr home. */
  public static PackFolder of(CoreContainer node, String name) {
    return OPEN.computeIfAbsent(
        Path.of(node.getSolrHome()).resolve(name).normalize(),
        path -> {
          node.assertPathAllowed(path);
          return new PackFolder(path);
        });
  }

  /** That of the core's {@code clir} parser, which during an update may be of another version. */
  public static PackFolder of(SolrCore core) {
    for (PluginInfo parser : core.getSolrConfig().getPluginInfos(QParserPlugin.class.getName())) {
      if ("clir".equals(parser.name)) {
        return of(core.getCoreContainer(), Objects.toString(parser.initArgs.get(SETTING), USUAL));
      }
    }
    throw new BadInputException("Register the query parser 'clir' in solrconfig.xml first.");
  }
}
