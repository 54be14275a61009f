<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006"
             xmlns:d="http://openoffice.org/extensions/description/2006"
             xmlns:lo="http://libreoffice.org/extensions/description/2011"
             xmlns:xlink="http://www.w3.org/1999/xlink">
  <!-- A later version replaces this one only if it keeps the identifier. -->
  <identifier value="org.popsheet"/>
  <version value="@VERSION@"/>
  <dependencies>
    <lo:LibreOffice-minimal-version d:name="LibreOffice 7.0" value="7.0"/>
  </dependencies>
  <display-name>
    <name lang="en">PopSheet</name>
  </display-name>
  <extension-description>
    <src lang="en" xlink:href="description_en.txt"/>
    <src lang="pt" xlink:href="description_pt.txt"/>
  </extension-description>
</description>
