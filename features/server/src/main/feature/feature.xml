<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="windlife-server">
  <feature name="windlife-server" version="${project.version}">
    <!-- Left to itself, Felix HTTP listens on every interface. -->
    <config name="org.apache.felix.http">
      org.apache.felix.http.host = 127.0.0.1
      org.osgi.service.http.port = 8650
    </config>
  </feature>
</features>
