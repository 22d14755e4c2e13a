<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.graunt.core.models">
    <model id="cbd" class="org.graunt.model.cbd.Cbd"/>
    <model id="m7" class="org.graunt.model.cbd.M7"/>
  </extension>
</plugin>
