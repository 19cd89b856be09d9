<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>9.8</luceneMatchVersion>
  <directoryFactory name="DirectoryFactory" class="solr.NRTCachingDirectoryFactory"/>

  <updateHandler class="solr.DirectUpdateHandler2">
    <updateLog/>
    <autoCommit>
      <maxTime>15000</maxTime>
      <openSearcher>false</openSearcher>
    </autoCommit>
  </updateHandler>

  <query>
    <filterCache size="512"/>
    <queryResultCache size="512" enabled="${dragoman.resultCache:true}"/>
    <documentCache size="512"/>
    <cache name="clir" class="solr.CaffeineCache" maxRamMB="${dragoman.wordCacheMB:32}" autowarmCount="100"
           regenerator="dev.dragoman.solr.WordCacheRegenerator"/>
  </query>

  <statsCache class="org.apache.solr.search.stats.${dragoman.statsCache:ExactStatsCache}"/>

  <requestDispatcher>
    <httpCaching never304="true"/>
  </requestDispatcher>

  <!-- Reads packs from the folder "packs" of the Solr home, unless dragoman.packs names another. -->
  <queryParser name="clir" class="dev.dragoman.solr.CrossLanguageQParserPlugin">
    <str name="packs">${dragoman.packs:packs}</str>
  </queryParser>

  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="df">text_en</str>
    </lst>
    <arr name="first-components">
      <str>clir</str>
      <str>fusion</str>
    </arr>
    <arr name="last-components">
      <str>gloss</str>
    </arr>
  </requestHandler>

  <searchComponent name="clir" class="dev.dragoman.solr.CrossLanguageComponent"/>
  <searchComponent name="fusion" class="dev.dragoman.solr.FusionComponent"/>
  <searchComponent name="gloss" class="dev.dragoman.solr.GlossComponent"/>
  <!-- It has the filters and the components of /select too. -->
  <requestHandler name="/spell" class="dev.dragoman.solr.GuardedSearchHandler">
    <lst name="defaults">
      <str name="defType">clir</str>
      <str name="df">text_en</str>
      <str name="spellcheck">true</str>
      <str name="spellcheck.collate">true</str>
    </lst>
    <arr name="last-components">
      <str>spellcheck</str>
    </arr>
  </requestHandler>
  <searchComponent name="spellcheck" class="dev.dragoman.solr.CrossLanguageSpellCheckComponent">
    <str name="queryAnalyzerFieldType">spelling</str>
    <lst name="spellchecker">
      <str name="name">default</str>
      <str name="field">_spelling_</str>
      <str name="classname">solr.DirectSolrSpellChecker</str>
    </lst>
  </searchComponent>

  <requestHandler name="/search" class="dev.dragoman.solr.SearchPageHandler">
    <str name="suggestions">${dragoman.suggestions:}</str>
    <str name="groupField">${dragoman.groupField:}</str>
  </requestHandler>
  <requestHandler name="/concordance" class="dev.dragoman.solr.ConcordanceHandler"/>
  <requestHandler name="/packs" class="dev.dragoman.solr.PacksHandler"/>
  <requestHandler name="/counterparts" class="dev.dragoman.solr.CounterpartsHandler"/>

  <expressible name="compareArticles" class="dev.dragoman.solr.CompareArticlesStream"/>
  <expressible name="assignArticles" class="dev.dragoman.solr.AssignArticlesStream"/>

  <!-- Routing comes after distribution, where an atomic update has become a whole document. -->
  <updateRequestProcessorChain name="languages" default="true">
    <!-- A field that the schema lacks is added as exact strings, for filters and facets. -->
    <processor class="solr.AddSchemaFieldsUpdateProcessorFactory">
      <str name="defaultFieldType">strings</str>
    </processor>
    <processor class="solr.LogUpdateProcessorFactory"/>
    <processor class="dev.dragoman.solr.AtomicUpdateProcessorFactory"/>
    <processor class="solr.DistributedUpdateProcessorFactory"/>
    <processor class="dev.dragoman.solr.TopicPassagesProcessorFactory">
      <bool name="onlyAgain">true</bool>
    </processor>
    <processor class="dev.dragoman.solr.LanguageRoutingProcessorFactory">
      <str name="fields">title,text</str>
    </processor>
    <processor class="dev.dragoman.solr.TranslatingProcessorFactory">
      <bool name="onlyAgain">true</bool>
    </processor>
    <processor class="solr.RunUpdateProcessorFactory"/>
  </updateRequestProcessorChain>

  <!-- With update.chain=translate, documents are also translated into the field translated_en. -->
  <updateRequestProcessorChain name="translate">
    <processor class="solr.AddSchemaFieldsUpdateProcessorFactory">
      <str name="defaultFieldType">strings</str>
    </processor>
    <processor class="solr.LogUpdateProcessorFactory"/>
    <processor class="dev.dragoman.solr.AtomicUpdateProcessorFactory"/>
    <processor class="solr.DistributedUpdateProcessorFactory"/>
    <processor class="dev.dragoman.solr.TopicPassagesProcessorFactory">
      <bool name="onlyAgain">true</bool>
    </processor>
    <processor class="dev.dragoman.solr.LanguageRoutingProcessorFactory"/>
    <processor class="dev.dragoman.solr.TranslatingProcessorFactory">
      <str name="field">translated_en</str>
    </processor>
    <processor class="solr.RunUpdateProcessorFactory"/>
  </updateRequestProcessorChain>

  <!-- With update.chain=topics, a long document's topics become its child documents. -->
  <updateRequestProcessorChain name="topics">
    <processor class="solr.AddSchemaFieldsUpdateProcessorFactory">
      <str name="defaultFieldType">strings</str>
    </processor>
    <processor class="solr.LogUpdateProcessorFactory"/>
    <processor class="dev.dragoman.solr.AtomicUpdateProcessorFactory"/>
    <processor class="solr.DistributedUpdateProcessorFactory"/>
    <processor class="dev.dragoman.solr.TopicPassagesProcessorFactory"/>
    <processor class="dev.dragoman.solr.LanguageRoutingProcessorFactory"/>
    <processor class="dev.dragoman.solr.TranslatingProcessorFactory">
      <bool name="onlyAgain">true</bool>
    </processor>
    <processor class="solr.RunUpdateProcessorFactory"/>
  </updateRequestProcessorChain>
</config>
