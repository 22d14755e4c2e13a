<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.graunt.feature.sdk" label="Graunt tools for plugin authors" version="1.0.0.qualifier" provider-name="Graunt">
  <description>The folder sdk: project templates, contract tests, JUnit, and the API's Javadoc.</description>
</feature>
