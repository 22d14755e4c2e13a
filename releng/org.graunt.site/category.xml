<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="graunt" label="Graunt"/>
  <feature id="org.graunt.feature.platform"><category name="graunt"/></feature>
  <feature id="org.graunt.feature.workbench"><category name="graunt"/></feature>
  <feature id="org.graunt.feature.importers"><category name="graunt"/></feature>
  <feature id="org.graunt.feature.models"><category name="graunt"/></feature>
  <feature id="org.graunt.feature.analyses"><category name="graunt"/></feature>
  <feature id="org.graunt.feature.sdk"><category name="graunt"/></feature>
</site>
