<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.graunt.core.importers">
    <importer id="table" class="org.graunt.importer.table.TableImporter"/>
  </extension>
</plugin>
