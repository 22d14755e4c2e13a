<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.graunt.core.models">
    <model id="two-process" class="org.graunt.model.twoprocess.TwoProcess"/>
  </extension>
  <extension point="org.graunt.core.analyses">
    <analysis id="vitality-paths" class="org.graunt.model.twoprocess.VitalityPaths"/>
  </extension>
</plugin>
