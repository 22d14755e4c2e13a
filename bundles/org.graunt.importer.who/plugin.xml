<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.graunt.core.importers">
    <importer id="who" class="org.graunt.importer.who.WhoImporter"/>
  </extension>
</plugin>
