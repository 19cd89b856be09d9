<?xml version="1.0" encoding="UTF-8"?>
<schema name="multilingual" version="1.7">
  <uniqueKey>id</uniqueKey>

  <field name="id" type="string" required="true"/>
  <field name="lang" type="string"/>
  <field name="_version_" type="plong" indexed="false" stored="false"/>
  <field name="_root_" type="string" stored="false" docValues="false"/>

  <!-- Kept as they came. The update chain copies them to title_de, text_de and so on. -->
  <field name="title" type="stored"/>
  <field name="text" type="stored"/>
  <field name="whole_text" type="stored"/>
  <dynamicField name="title_*" type="text_by_suffix"/>
  <dynamicField name="text_*" type="text_by_suffix"/>

  <!-- What the update chain made of a document, so that an atomic update can make it again. -->
  <field name="_copies_" type="strings" indexed="false" docValues="false"/>
  <field name="_translated_" type="string" indexed="false" docValues="false"/>
  <field name="translated_en" type="translated_en"/>

  <!-- The words as they are written, for the handler /spell. -->
  <field name="_spelling_" type="spelling"/>
  <copyField source="title" dest="_spelling_"/>
  <copyField source="text" dest="_spelling_" maxChars="1000"/>

  <!-- For recommendation: the norm is the number of users who liked the document. -->
  <field name="liked_by" type="strings" omitNorms="false"/>
  <field name="url" type="string"/>
  <dynamicField name="*_s" type="string"/>
  <dynamicField name="*_b" type="boolean"/>
  <dynamicField name="*_i" type="pint"/>
  <dynamicField name="*_l" type="plong"/>
  <dynamicField name="*_d" type="pdouble"/>
  <dynamicField name="*_dt" type="pdate"/>

  <fieldType name="string" class="solr.StrField" docValues="true" sortMissingLast="true"/>
  <fieldType name="strings" class="solr.StrField" docValues="true" sortMissingLast="true" multiValued="true"/>
  <fieldType name="stored" class="solr.StrField" indexed="false" docValues="false"/>
  <fieldType name="spelling" class="solr.TextField" stored="false" multiValued="true" omitNorms="true" omitTermFreqAndPositions="true">
    <analyzer>
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
    </analyzer>
  </fieldType>
  <fieldType name="boolean" class="solr.BoolField" docValues="true" sortMissingLast="true"/>
  <fieldType name="pint" class="solr.IntPointField" docValues="true"/>
  <fieldType name="plong" class="solr.LongPointField" docValues="true"/>
  <fieldType name="pdouble" class="solr.DoublePointField" docValues="true"/>
  <fieldType name="pdate" class="solr.DatePointField" docValues="true"/>

  <!-- Without lang, each field is analyzed in the language that its name ends in. -->
  <fieldType name="text_by_suffix" class="dev.dragoman.solr.LanguageTextField" analysis="2"/>
  <fieldType name="text_en" class="dev.dragoman.solr.LanguageTextField" lang="en" analysis="2"/>
  <fieldType name="text_de" class="dev.dragoman.solr.LanguageTextField" lang="de" analysis="2"/>
  <fieldType name="text_es" class="dev.dragoman.solr.LanguageTextField" lang="es" analysis="2"/>
  <fieldType name="text_fr" class="dev.dragoman.solr.LanguageTextField" lang="fr" analysis="2"/>
  <fieldType name="text_ja" class="dev.dragoman.solr.LanguageTextField" lang="ja" analysis="2"/>
  <fieldType name="text_zh" class="dev.dragoman.solr.LanguageTextField" lang="zh" analysis="2"/>
  <fieldType name="text_ru" class="dev.dragoman.solr.LanguageTextField" lang="ru" analysis="2"/>
  <fieldType name="text_ar" class="dev.dragoman.solr.LanguageTextField" lang="ar" analysis="2"/>
  <fieldType name="translated_en" class="dev.dragoman.solr.TranslatedTextField" lang="en"/>
</schema>
