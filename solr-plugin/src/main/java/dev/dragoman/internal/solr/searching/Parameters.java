package dev.dragoman.internal.solr.searching;

import dev.dragoman.analysis.BadInputException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.RequestParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.handler.component.SearchHandler;
import org.apache.solr.request.LocalSolrQueryRequest;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.util.SolrPluginUtils;
import org.jspecify.annotations.Nullable;

/** Changes a request's parameters without changing what its filters mean. */
public final class Parameters {
  /** A name after a dollar sign, bare or in quotation marks, with what stands before that sign. */
  private static final Pattern REFERENCE = Pattern.compile("([=(,}]\\s*\\$['\"]?)([^\\s,)}'\"]+)");

  private static final Pattern FUNCTION = Pattern.compile("\\w\\(");

  private Parameters() {}

  /**
   * Frees some names for other values. Their present values move to names with the prefix, and
   * every reference such as {@code $q} follows them.
   */
  public static ModifiableSolrParams freeing(
      SolrParams params, Predicate<String> freed, String prefix) {
    UnaryOperator<String> renamed = name -> freed.test(name) ? prefix + name : name;
    ModifiableSolrParams moved = new ModifiableSolrParams();
    // A client must not set the new names itself.
    params.stream()
        .filter(param -> !param.getKey().startsWith(prefix))
        .forEach(
            param ->
                moved.set(
                    renamed.apply(param.getKey()),
                    Stream.of(param.getValue())
                        .map(value -> value == null ? null : renameReferences(value, renamed))
                        .toArray(String[]::new)));
    return moved;
  }

  /** The parameters with a handler's defaults, appends, invariants and parameter sets applied. */
  public static ModifiableSolrParams resolve(
      SolrParams params, RequestHandlerBase handler, SolrCore core) {
    NamedList<?> args = Objects.requireNonNullElse(handler.getInitArgs(), new NamedList<>());
    PluginInfo info = handler.getPluginInfo();
    try (SolrQueryRequest request =
        new LocalSolrQueryRequest(core, new ModifiableSolrParams(params))) {
      if (info != null && info.attributes.containsKey(RequestParams.USEPARAM)) {
        request
            .getContext()
            .put(RequestParams.USEPARAM, info.attributes.get(RequestParams.USEPARAM));
      }
      SolrPluginUtils.setDefaults(
          handler,
          request,
          section(args, "defaults"),
          section(args, "appends"),
          section(args, "invariants"));
      return new ModifiableSolrParams(request.getParams());
    }
  }

  public static SearchHandler select(SolrCore core) {
    if (core.getRequestHandler("/select") instanceof SearchHandler search) {
      return search;
    }
    throw new BadInputException("This request needs a search handler named /select.");
  }

  /** The filters of /select and those of the caller, each with the parameters that it was given. */
  public static SolrParams underSelect(SolrQueryRequest caller) {
    SolrParams given = caller.getParams();
    ModifiableSolrParams unfiltered = new ModifiableSolrParams(given);
    unfiltered.remove(CommonParams.FQ);
    ModifiableSolrParams resolved = resolve(unfiltered, select(caller.getCore()), caller.getCore());
    String prefix = "_clir_caller_.";
    boolean clash =
        referencedIn(given).stream()
            .anyMatch(name -> !all(resolved, name).equals(all(given, name)));
    SolrParams callers = clash ? freeing(given, name -> true, prefix) : given;
    if (clash) {
      resolved.getMap().keySet().removeIf(name -> name.startsWith(prefix));
      callers.forEach(param -> resolved.set(param.getKey(), param.getValue()));
    }
    all(callers, clash ? prefix + CommonParams.FQ : CommonParams.FQ)
        .forEach(filter -> resolved.add(CommonParams.FQ, filter));
    return resolved;
  }

  /** What {@code /select} says of the fields' languages, so that an administrator sets it once. */
  public static SolrParams languagesOfSelect(SolrCore core) {
    ModifiableSolrParams params = ofSelect(core);
    params
        .getMap()
        .keySet()
        .removeIf(name -> !name.matches("clir\\.lang(Field)?|f\\..*\\.clir\\.lang"));
    return params;
  }

  /** The parameters that {@code /select} gives a request with none. */
  public static ModifiableSolrParams ofSelect(SolrCore core) {
    return core.getRequestHandler("/select") instanceof RequestHandlerBase handler
        ? resolve(new ModifiableSolrParams().set("expandMacros", false), handler, core)
        : new ModifiableSolrParams();
  }

  private static @Nullable SolrParams section(NamedList<?> args, String name) {
    return args.get(name) instanceof NamedList<?> section ? section.toSolrParams() : null;
  }

  /** The values that a handler forces on a parameter; none if a request may choose. */
  static List<String> invariant(String name, RequestHandlerBase handler, SolrCore core) {
    String probe = "_clir_probe_";
    List<String> values =
        all(
            resolve(
                new ModifiableSolrParams().set(name, probe).set("expandMacros", false),
                handler,
                core),
            name);
    return values.contains(probe) ? List.of() : values;
  }

  public static List<String> all(SolrParams params, String name) {
    String[] values = params.getParams(name);
    return values == null ? List.of() : Stream.of(values).filter(Objects::nonNull).toList();
  }

  /** The names that any of the parameters refers to. */
  private static Set<String> referencedIn(SolrParams params) {
    Set<String> names = new HashSet<>();
    params.forEach(
        param ->
            all(params, param.getKey())
                .forEach(
                    value ->
                        renameReferences(
                            value,
                            name -> {
                              names.add(name);
                              return name;
                            })));
    return names;
  }

  /** Solr reads a reference in local parameters and in functions. Elsewhere it is plain text. */
  private static String renameReferences(String value, UnaryOperator<String> renamed) {
    if (value.indexOf('$') < 0) {
      return value;
    }
    BitSet local = inLocalParams(value);
    Matcher function = FUNCTION.matcher(value);
    int functions = function.find() ? function.start() : value.length();
    return REFERENCE
        .matcher(value)
        .replaceAll(
            found -> {
              boolean read =
                  switch (found.group(1).charAt(0)) {
                    case '=' -> local.get(found.start());
                    case '}' -> value.matches("(?s)\\{!(func|frange).*");
                    default -> found.start() > functions;
                  };
              return Matcher.quoteReplacement(
                  found.group(1) + (read ? renamed.apply(found.group(2)) : found.group(2)));
            });
  }

  /** The places between {! and its closing brace, but for quoted values, which may nest more. */
  private static BitSet inLocalParams(String value) {
    BitSet inside = new BitSet();
    Deque<Character> open = new ArrayDeque<>();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      char last = open.isEmpty() ? ' ' : open.getFirst();
      inside.set(i, last == '}');
      if (c == '\\') {
        i++;
      } else if (value.startsWith("{!", i)) {
        open.push('}');
      } else if (c == last && !open.isEmpty()) {
        open.pop();
      } else if (last == '}' && (c == '\'' || c == '"')) {
        open.push(c);
      }
    }
    return inside;
  }
}
