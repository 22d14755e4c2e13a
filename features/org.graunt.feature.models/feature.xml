<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.graunt.feature.models" label="Graunt models" version="1.0.0.qualifier" provider-name="Graunt">
  <description>Laws of mortality, models of age and time, and survival models.</description>
  <plugin id="org.graunt.model.aft" version="0.0.0"/>
  <plugin id="org.graunt.model.apc" version="0.0.0"/>
  <plugin id="org.graunt.model.beard" version="0.0.0"/>
  <plugin id="org.graunt.model.cbd" version="0.0.0"/>
  <plugin id="org.graunt.model.cox" version="0.0.0"/>
  <plugin id="org.graunt.model.formula" version="0.0.0"/>
  <plugin id="org.graunt.model.gamma" version="0.0.0"/>
  <plugin id="org.graunt.model.gmp" version="0.0.0"/>
  <plugin id="org.graunt.model.gompertz" version="0.0.0"/>
  <plugin id="org.graunt.model.heligmanpollard" version="0.0.0"/>
  <plugin id="org.graunt.model.heterogeneous" version="0.0.0"/>
  <plugin id="org.graunt.model.kannisto" version="0.0.0"/>
  <plugin id="org.graunt.model.leecarter" version="0.0.0"/>
  <plugin id="org.graunt.model.logistic" version="0.0.0"/>
  <plugin id="org.graunt.model.logquadratic" version="0.0.0"/>
  <plugin id="org.graunt.model.makeham" version="0.0.0"/>
  <plugin id="org.graunt.model.perks" version="0.0.0"/>
  <plugin id="org.graunt.model.renshawhaberman" version="0.0.0"/>
  <plugin id="org.graunt.model.siler" version="0.0.0"/>
  <plugin id="org.graunt.model.thiele" version="0.0.0"/>
  <plugin id="org.graunt.model.translation" version="0.0.0"/>
  <plugin id="org.graunt.model.twoprocess" version="0.0.0"/>
  <plugin id="org.graunt.model.weibull" version="0.0.0"/>
</feature>
