<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.graunt.core.models">
    <model id="heterogeneous" class="org.graunt.model.heterogeneous.Heterogeneous"/>
    <model id="heterogeneous-surface" class="org.graunt.model.heterogeneous.HeterogeneousSurface"/>
  </extension>
</plugin>
