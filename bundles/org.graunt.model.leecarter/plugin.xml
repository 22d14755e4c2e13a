<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.graunt.core.models">
    <model id="lee-carter" class="org.graunt.model.leecarter.LeeCarter"/>
  </extension>
</plugin>
