<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.graunt.core.analyses">
    <analysis id="forecast" class="org.graunt.analysis.forecast.Forecast"/>
  </extension>
</plugin>
