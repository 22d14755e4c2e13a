<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Graunt importers" schema="schema/importers.exsd"/>
  <extension-point id="models" name="Graunt models" schema="schema/models.exsd"/>
  <extension-point id="analyses" name="Graunt analyses" schema="schema/analyses.exsd"/>
</plugin>
