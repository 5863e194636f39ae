<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pricelot-shop">
    <comment>Pricelot shop</comment>
    <comment xml:lang="es">Tienda de Pricelot</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <glob pattern="*.pricelot"/>
  </mime-type>
</mime-info>
