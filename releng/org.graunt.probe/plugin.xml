<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Not part of the product: its tests add this bundle to a copy, as a third party would. -->
<plugin>
  <extension point="org.graunt.core.models">
    <model id="power-law" class="org.graunt.probe.plugins.PowerLaw"/>
    <model id="crude-surface" class="org.graunt.probe.plugins.CrudeSurface"/>
    <model id="absent" class="org.graunt.probe.plugins.NoSuchClass"/>
  </extension>
  <extension point="org.graunt.core.analyses">
    <analysis id="counter" class="org.graunt.probe.plugins.Counter"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.graunt.probe.user.Driver"/>
  </extension>
</plugin>
