<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.graunt.core.importers">
    <importer id="hmd" class="org.graunt.importer.hmd.HmdImporter"/>
  </extension>
</plugin>
