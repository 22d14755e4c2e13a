<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.graunt.feature.platform" label="Graunt platform" version="1.0.0.qualifier" provider-name="Graunt">
  <description>The API, the fitting engine, studies, reports and the command line.</description>
  <plugin id="org.graunt.core" version="0.0.0"/>
  <plugin id="org.graunt.fitting" version="0.0.0"/>
  <plugin id="org.graunt.lawparts" version="0.0.0"/>
  <plugin id="org.graunt.lifespan" version="0.0.0"/>
  <plugin id="org.graunt.surface" version="0.0.0"/>
  <plugin id="org.graunt.survival" version="0.0.0"/>
  <plugin id="org.graunt.aging" version="0.0.0"/>
  <plugin id="org.graunt.runtime" version="0.0.0"/>
  <plugin id="org.graunt.report" version="0.0.0"/>
  <plugin id="org.graunt.cli" version="0.0.0"/>
  <plugin id="org.graunt.launcher" version="0.0.0"/>
  <plugin id="org.graunt.installer" version="0.0.0"/>
  <plugin id="org.graunt.examples" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
