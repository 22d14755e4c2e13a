<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.graunt.core.models">
    <model id="gamma-gompertz" class="org.graunt.model.gamma.GammaGompertz"/>
    <model id="gamma-makeham" class="org.graunt.model.gamma.GammaMakeham"/>
    <model id="gamma-gompertz-causes" class="org.graunt.model.gamma.MultipleDecrement"/>
  </extension>
</plugin>
