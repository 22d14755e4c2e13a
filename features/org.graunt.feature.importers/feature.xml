<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.graunt.feature.importers" label="Graunt importers" version="1.0.0.qualifier" provider-name="Graunt">
  <description>Readers of the HMD, the WHO Mortality Database and tables.</description>
  <plugin id="org.graunt.importer.hmd" version="0.0.0"/>
  <plugin id="org.graunt.importer.table" version="0.0.0"/>
  <plugin id="org.graunt.importer.who" version="0.0.0"/>
</feature>
