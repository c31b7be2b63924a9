<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="windlife-shell">
  <feature name="windlife-shell" version="${project.version}">
    <!-- Gives Karaf's console the commands that are registered in Gogo's way. -->
    <feature>shell-compat</feature>
  </feature>
</features>
